package org.lexcudf.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;
import org.lexcudf.base.Printable;

/** Collects packages and their offers into a {@link Universe}. It builds once. */
public final class UniverseBuilder {
  private final NameTable names = new NameTable();
  final IntList packageNames = new IntList();
  final LongList versions = new LongList();
  final BitSet installed = new BitSet();
  final BitSet helpers = new BitSet();
  final Map<Integer, Keep> keeps = new HashMap<>();
  private final IntList offerLists = new IntList();
  private final IntList offerPackages = new IntList();
  private final LongList offerVersions = new LongList();

  /** Two packages have the same name and version. */
  public static final class DuplicateException extends Exception {
    private static final long serialVersionUID = 1;

    public final int first;
    public final int second;

    DuplicateException(Universe universe, int first, int second) {
      super(
          "package "
              + Printable.quoted(universe.nameText(first))
              + " version "
              + universe.version(first)
              + " appears twice");
      this.first = first;
      this.second = second;
    }
  }

  /**
   * The packages of several universes. Of two with one name and version, the first counts.
   *
   * @throws InputException if their properties do not agree
   */
  public static Universe union(List<Universe> universes) {
    Schema schema =
        new Schema(
            universes.stream().flatMap(universe -> universe.schema().extras().stream()).toList());
    Map<String, PackageSpec> specs = new LinkedHashMap<>();
    for (Universe universe : universes) {
      for (Property property : schema.extras()) {
        if (!universe
            .schema()
            .find(property.name())
            .map(own -> own.type() == property.type())
            .orElse(!property.isMandatory())) {
          throw new InputException(
              "the documents do not agree on the property " + Printable.quoted(property.name()));
        }
      }
      IntStream.range(0, universe.size())
          .forEach(
              pkg ->
                  specs.computeIfAbsent(
                      universe.label(pkg),
                      unused ->
                          new PackageSpec(
                              universe.schema().all().stream()
                                  .collect(
                                      Collectors.toMap(
                                          Property::name,
                                          property -> universe.value(pkg, property))))));
    }
    List<PackageSpec> packages = List.copyOf(specs.values());
    UniverseBuilder builder = new UniverseBuilder();
    packages.forEach(builder::add);
    return builder.buildDistinct(schema, (pkg, property) -> packages.get(pkg).value(property));
  }

  /** For packages that are known to differ in name or version. */
  public Universe buildDistinct(Schema schema, PackageFields fields) {
    return new Universe(
        this, schema, new Offers(names.size(), offerLists, offerPackages, offerVersions), fields);
  }

  public NameTable names() {
    return names;
  }

  public int size() {
    return packageNames.size();
  }

  public void add(int name, long version, boolean isInstalled, Keep keep) {
    int pkg = size();
    packageNames.add(name);
    versions.add(version);
    if (isInstalled) {
      installed.set(pkg);
    }
    if (keep != Keep.NONE) {
      keeps.put(pkg, keep);
    }
    offer(Offers.ownList(name), version);
  }

  public void add(PackageSpec spec) {
    add(
        names.intern(spec.name()),
        spec.version(),
        spec.value(Property.INSTALLED).toString().equals("true"),
        Keep.named(spec.value(Property.KEEP).toString()));
    for (Item item : ((Formula) spec.value(Property.PROVIDES)).items()) {
      provide(names.intern(item.name()), item.relation() == Relation.EQUAL, item.version());
    }
  }

  /** Adds a {@linkplain Universe#isHelper helper}. */
  public void addHelper(int name) {
    helpers.set(size());
    add(name, 1, false, Keep.NONE);
  }

  /** Records that the package added last provides a name. */
  public void provide(int name, boolean versioned, long version) {
    offer(versioned ? Offers.versionedList(name) : Offers.unversionedList(name), version);
  }

  private void offer(int list, long version) {
    offerLists.add(list);
    offerPackages.add(size() - 1);
    offerVersions.add(version);
  }

  public Universe build(Schema schema, PackageFields fields) throws DuplicateException {
    Universe universe = buildDistinct(schema, fields);
    Offers offers = universe.offers();
    for (int name = 0; name < names.size(); name++) {
      int list = Offers.ownList(name);
      for (int position = offers.start(list) + 1; position < offers.end(list); position++) {
        if (offers.versionAt(position - 1) == offers.versionAt(position)) {
          throw new DuplicateException(
              universe, offers.packageAt(position - 1), offers.packageAt(position));
        }
      }
    }
    return universe;
  }
}
