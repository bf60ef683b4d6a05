package org.lexcudf.ecosystem.p2;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Escapes;
import org.lexcudf.ecosystem.Names;
import org.lexcudf.ecosystem.VersionItems;
import org.lexcudf.ecosystem.WishList;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/** Reads what people ask of p2: "ID", "ID/VERSION", "ID/RANGE", or a bound such as "ID >= 1.2". */
record UnitWishes(Repository repository) {
  Requirement parse(String text) {
    int slash = text.indexOf('/');
    Bound bound = slash < 0 ? Bound.parse(text) : null;
    String id = bound == null ? text.substring(0, slash).strip() : bound.name();
    int name = repository.numbering.names().find(Escapes.encode(id));
    if (name == NameTable.ABSENT) {
      throw Names.unknown(id, nearest(id));
    }
    try {
      Predicate<UnitVersion> fits =
          bound == null ? range(text.substring(slash + 1))::contains : test(bound);
      return new Requirement(
          VersionItems.of(
              repository.numbering, name, pkg -> fits.test(repository.index.unit(pkg).version)),
          Printable.of(text.strip()));
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private static VersionRange range(String text) {
    VersionRange range = VersionRange.parse(text);
    return range.high() == null ? VersionRange.exactly(range.low()) : range;
  }

  private static Predicate<UnitVersion> test(Bound bound) {
    UnitVersion limit = UnitVersion.parse(bound.version());
    return version -> bound.relation().holds(version.compareTo(limit), 0);
  }

  /** A feature's id without the suffix of its unit is the likeliest slip. */
  List<String> nearest(String id) {
    List<String> ids = Lists.transform(repository.index.units, unit -> unit.id);
    return ids.contains(id + ".feature.group")
        ? List.of(id + ".feature.group")
        : Names.nearest(id, ids);
  }

  int[] matches(Requirement requirement) {
    return Matches.packages(repository.numbering, requirement.alternatives());
  }

  /** A root is one unit: as in p2, the highest that fits. */
  OptionalInt highest(Requirement requirement) {
    return Arrays.stream(matches(requirement))
        .boxed()
        .max(repository.numbering::compare)
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  Requirement exactly(int pkg) {
    Unit unit = repository.index.unit(pkg);
    return new Requirement(repository.itemsFor(pkg), unit.toString());
  }

  /** To remove a root is to stop asking for it; any other unit has to be ruled out. */
  Document ask(
      WishList wishes,
      Installation installed,
      Roots before,
      Function<String, Requirement> reading) {
    BitSet strict = (BitSet) before.strict().clone();
    BitSet optional = (BitSet) before.optional().clone();
    BitSet added = new BitSet();
    List<Requirement> install = new ArrayList<>();
    List<Requirement> remove = new ArrayList<>();
    IntConsumer drop =
        pkg -> {
          strict.clear(pkg);
          optional.clear(pkg);
        };
    for (Requirement requirement : Lists.transform(wishes.remove(), reading::apply)) {
      if (Arrays.stream(matches(requirement)).noneMatch(before.all()::get)) {
        remove.add(requirement);
      }
      Arrays.stream(matches(requirement)).forEach(drop);
    }
    for (String text : wishes.upgrade()) {
      Arrays.stream(
              Matches.packages(repository.numbering, List.of(Item.any(reading.apply(text).name()))))
          .forEach(drop);
    }
    for (String text : wishes.optional()) {
      int pkg =
          highest(reading.apply(text))
              .orElseThrow(() -> new InputException("no unit matches " + Printable.quoted(text)));
      strict.clear(pkg);
      optional.set(pkg);
      added.set(pkg);
    }
    for (String text : Iterables.concat(wishes.install(), wishes.upgrade())) {
      Requirement requirement = reading.apply(text);
      OptionalInt pkg = highest(requirement);
      pkg.ifPresent(drop);
      install.add(pkg.isPresent() ? exactly(pkg.getAsInt()) : requirement);
    }
    return P2Ecosystem.document(
        repository,
        installed,
        new Roots(strict, optional, added),
        new Request(install, remove, List.of()));
  }
}
