package org.lexcudf.ecosystem.p2;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Request;

/** Joins the files of a request. The first profile among them is the installation. */
final class Loading {
  private Loading() {}

  static Document read(Sources sources) {
    List<Source> all = new ArrayList<>(sources.repositories());
    all.add(0, sources.first());
    if (sources.installed() != null) {
      all.add(0, sources.installed());
    }
    List<Locations> locations = all.parallelStream().map(Locations::new).toList();
    List<Metadata> files = locations.stream().flatMap(location -> location.files.stream()).toList();
    if (sources.installed() != null && !files.get(0).isProfile) {
      throw sources.installed().error("this is no profile");
    }
    Metadata profile = files.stream().filter(file -> file.isProfile).findFirst().orElse(null);
    Map<Unit.Key, Unit> units = new LinkedHashMap<>();
    Consumer<Metadata> collect =
        file -> file.units.forEach(unit -> units.putIfAbsent(unit.key(), unit));
    Stream.ofNullable(profile).forEach(collect);
    BitSet installed = new BitSet();
    installed.set(0, units.size());
    files.forEach(collect);
    UnitIndex index =
        new UnitIndex(List.copyOf(units.values()), new Environment(profile, sources.environment()));
    Roots roots = new Roots(new BitSet(), new BitSet(), new BitSet());
    for (int pkg = 0; profile != null && installed.get(pkg); pkg++) {
      Boolean strict = profile.roots.get(index.unit(pkg).key());
      if (strict != null) {
        (strict ? roots.strict() : roots.optional()).set(pkg);
      }
    }
    Document document =
        P2Ecosystem.document(
            new Repository(index), new Installation(installed), roots, Request.EMPTY);
    return new Document(
        document.ecosystem(),
        document.problem(),
        locations.stream().flatMap(location -> location.warnings.stream()).toList());
  }
}
