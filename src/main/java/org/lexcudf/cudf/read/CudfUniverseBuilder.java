package org.lexcudf.cudf.read;

import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.InputException;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfFields;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.cudf.CudfRelations;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.cudf.syntax.PackageSpec;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Relations;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.parts.OffersBuilder;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Value;

/** Collects the packages of CUDF documents into a {@link Universe}. It builds once. */
public final class CudfUniverseBuilder {
  /** In the order of the words of the property "keep". */
  static final List<Keep> KEEPS =
      List.of(
          Keep.NONE,
          new Keep(Keep.Extent.VERSION, "keep: version"),
          new Keep(Keep.Extent.PACKAGE, "keep: package"),
          new Keep(Keep.Extent.FEATURE, "keep: feature"));

  final NameTable names = new NameTable();
  final OffersBuilder offers = new OffersBuilder();
  private final BitSet installed = new BitSet();
  private final Map<Integer, Keep> keeps = new HashMap<>();

  private int firstVanished = Integer.MAX_VALUE;

  CudfUniverseBuilder() {}

  /**
   * The packages of several documents. Of two with one name and version, the first counts.
   *
   * @throws InputException if the documents do not agree on a property
   */
  public static Universe union(List<Universe> universes) {
    Schema schema =
        new Schema(
            universes.stream().flatMap(universe -> universe.schema().extras().stream()).toList());
    Map<Identity, PackageSpec> specs = new LinkedHashMap<>();
    for (Universe universe : universes) {
      requireAgreement(universe.schema(), schema);
      for (int pkg = 0; pkg < universe.size(); pkg++) {
        specs.putIfAbsent(universe.identity(pkg), spec(universe, pkg));
      }
    }
    return new CudfUniverseBuilder().build(schema, List.copyOf(specs.values()));
  }

  /** The same packages, and then uninstallable ones that stand for versions which have gone. */
  public static Universe withVanished(Universe universe, Multimap<String, Long> versions) {
    List<PackageSpec> packages = new ArrayList<>();
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      packages.add(spec(universe, pkg));
    }
    // A property without a default needs some value, which no solution will ever measure.
    Map<String, Value> filling =
        Maps.filterKeys(
            packages.get(0).fields(), name -> universe.schema().get(name).isMandatory());
    versions.forEach(
        (name, version) -> {
          Map<String, Value> fields = new HashMap<>(filling);
          fields.put(Property.PACKAGE.name(), new Value.Text(name));
          fields.put(Property.VERSION.name(), new Value.Numeric(version));
          fields.put(Property.DEPENDS.name(), Formula.FALSE);
          packages.add(new PackageSpec(fields));
        });
    CudfUniverseBuilder builder = new CudfUniverseBuilder();
    builder.firstVanished = universe.size();
    return builder.build(universe.schema(), packages);
  }

  private Universe build(Schema schema, List<PackageSpec> packages) {
    packages.forEach(this::add);
    return build(schema, (pkg, property) -> packages.get(pkg).value(property));
  }

  private static void requireAgreement(Schema own, Schema joint) {
    for (Property property : joint.extras()) {
      boolean agrees =
          own.find(property.name())
              .map(declared -> declared.type() == property.type())
              .orElse(!property.isMandatory());
      if (!agrees) {
        throw new InputException(
            "the documents do not agree on the property " + Printable.quoted(property.name()));
      }
    }
  }

  private static PackageSpec spec(Universe universe, int pkg) {
    Map<String, Value> fields = new HashMap<>();
    for (Property property : universe.schema().all()) {
      fields.put(property.name(), universe.value(pkg, property));
    }
    return new PackageSpec(fields);
  }

  int size() {
    return offers.packageCount();
  }

  void add(int name, long version, boolean isInstalled, Keep keep) {
    if (isInstalled) {
      installed.set(size());
    }
    if (keep.extent() != Keep.Extent.NONE) {
      keeps.put(size(), keep);
    }
    offers.add(name, version);
  }

  void add(PackageSpec spec) {
    add(
        names.intern(spec.name()),
        spec.version(),
        spec.isInstalled(),
        KEEPS.get(Property.KEEP.words().indexOf(spec.value(Property.KEEP).toString())));
    for (Item item : Formula.of(spec.value(Property.PROVIDES)).items()) {
      offers.provide(names.intern(item.name()), item.relation() == Relation.EQUAL, item.version());
    }
  }

  Universe build(Schema schema, CudfFields fields) {
    CudfPackages packages = new CudfPackages(names, offers.build(names.size()), schema, fields);
    Relations relations = new CudfRelations(packages, firstVanished);
    return new Universe(packages.offers(), packages, relations, new Installation(installed), keeps);
  }
}
