package org.lexcudf.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * All known packages, and which of them are installed. Packages and names are dense ids, in the
 * order of the input. Immutable, and safe for several threads.
 */
public final class Universe {
  public static final int NO_PACKAGE = -1;

  private final Schema schema;
  private final NameTable names;
  private final int[] packageNames;
  private final long[] versions;
  private final BitSet installed;
  private final BitSet installedNames;
  private final BitSet helpers;
  private final Map<Integer, Keep> keeps;
  private final Offers offers;
  private final PackageFields fields;

  Universe(UniverseBuilder builder, Schema schema, Offers offers, PackageFields fields) {
    this.schema = schema;
    this.names = builder.names();
    this.packageNames = builder.packageNames.toArray();
    this.versions = builder.versions.toArray();
    this.installed = builder.installed;
    this.helpers = builder.helpers;
    this.keeps = builder.keeps;
    this.offers = offers;
    this.fields = fields;
    this.installedNames = namesOf(installed, packageNames);
  }

  private static BitSet namesOf(BitSet packages, int[] packageNames) {
    BitSet names = new BitSet();
    for (int pkg = packages.nextSetBit(0); pkg >= 0; pkg = packages.nextSetBit(pkg + 1)) {
      names.set(packageNames[pkg]);
    }
    return names;
  }

  private Universe(
      Universe other, Map<Integer, Keep> keeps, BitSet installed, PackageFields fields) {
    this.helpers = other.helpers;
    this.schema = other.schema;
    this.names = other.names;
    this.packageNames = other.packageNames;
    this.versions = other.versions;
    this.installed = installed;
    this.installedNames = namesOf(installed, packageNames);
    this.keeps = keeps;
    this.offers = other.offers;
    this.fields = fields;
  }

  /** The same packages, shared, but with no {@code keep} on the chosen ones. */
  public Universe withoutKeep(IntPredicate lifted) {
    Map<Integer, Keep> remaining = new HashMap<>(keeps);
    remaining.keySet().removeIf(lifted::test);
    return new Universe(this, remaining, installed, fields);
  }

  /** The same packages, shared, with another initial installation. */
  public Universe with(Installation installation) {
    return new Universe(this, keeps, installation.toBitSet(), fields);
  }

  /** The same packages, shared, with other fields. */
  public Universe with(PackageFields others) {
    return others == fields ? this : new Universe(this, keeps, installed, others);
  }

  /** The same packages, shared, of which just the given ones keep their version. */
  public Universe keeping(BitSet packages) {
    return new Universe(
        this,
        packages.stream().boxed().collect(Collectors.toMap(pkg -> pkg, pkg -> Keep.VERSION)),
        installed,
        fields);
  }

  public PackageFields fields() {
    return fields;
  }

  /**
   * Whether the package only serves to state a rule that needs a negation. No criterion counts a
   * helper, and no answer lists it.
   */
  public boolean isHelper(int pkg) {
    return helpers.get(pkg);
  }

  public int size() {
    return packageNames.length;
  }

  public Schema schema() {
    return schema;
  }

  public NameTable names() {
    return names;
  }

  public Offers offers() {
    return offers;
  }

  public int nameOf(int pkg) {
    return packageNames[pkg];
  }

  public String nameText(int pkg) {
    return names.text(packageNames[pkg]);
  }

  public long version(int pkg) {
    return versions[pkg];
  }

  /** The package's CUDF name and version, for messages. */
  public String label(int pkg) {
    return nameText(pkg) + " " + versions[pkg];
  }

  public boolean isInstalled(int pkg) {
    return installed.get(pkg);
  }

  public boolean isNameInstalled(int name) {
    return installedNames.get(name);
  }

  public Installation installed() {
    return new Installation(installed);
  }

  /** What the package says to keep, which binds only if it is installed. */
  public Keep keep(int pkg) {
    return keeps.getOrDefault(pkg, Keep.NONE);
  }

  public int versionCount(int name) {
    return offers.end(Offers.ownList(name)) - offers.start(Offers.ownList(name));
  }

  /** The package of a name with the given index, counting from its lowest version. */
  public int versionAt(int name, int index) {
    return offers.packageAt(offers.start(Offers.ownList(name)) + index);
  }

  /** The packages of a name, lowest version first. */
  public List<Integer> versionsOf(int name) {
    List<Integer> packages = new ArrayList<>();
    for (int i = 0; i < versionCount(name); i++) {
      packages.add(versionAt(name, i));
    }
    return packages;
  }

  /** The highest version of the package's name. */
  public int newest(int pkg) {
    return offers.packageAt(offers.end(Offers.ownList(packageNames[pkg])) - 1);
  }

  /** Where the package stands among the {@link Offers}, in its name's own list. */
  public int position(int pkg) {
    return offers.firstAtLeast(Offers.ownList(packageNames[pkg]), versions[pkg]);
  }

  /** How many versions of the package's name are above it. */
  public int lag(int pkg) {
    int list = Offers.ownList(packageNames[pkg]);
    return offers.end(list) - offers.firstAbove(list, versions[pkg]);
  }

  public int find(String nameText, long version) {
    int name = names.find(nameText);
    if (name == NameTable.ABSENT) {
      return NO_PACKAGE;
    }
    int list = Offers.ownList(name);
    int position = offers.firstAtLeast(list, version);
    boolean found = position < offers.end(list) && offers.versionAt(position) == version;
    return found ? offers.packageAt(position) : NO_PACKAGE;
  }

  public Value value(int pkg, Property property) {
    if (property == Property.PACKAGE) {
      return new Value.Text(nameText(pkg));
    } else if (property == Property.VERSION) {
      return new Value.Numeric(versions[pkg]);
    } else if (property == Property.INSTALLED) {
      return new Value.Text(Boolean.toString(isInstalled(pkg)));
    } else if (property == Property.KEEP) {
      return new Value.Text(keep(pkg).toString());
    }
    return fields.value(pkg, property);
  }

  /** The text of a field or else a property. */
  public Optional<String> findField(int pkg, String name) {
    return fields
        .freeField(pkg, name)
        .or(() -> schema.find(name).map(property -> property.format(value(pkg, property))));
  }

  /** The same, or empty. */
  public String field(int pkg, String name) {
    return findField(pkg, name).orElse("");
  }

  public BigInteger integer(int pkg, Property property) {
    Value value = value(pkg, property);
    return value instanceof Value.Large large
        ? large.number()
        : BigInteger.valueOf(((Value.Numeric) value).number());
  }

  public Formula formula(int pkg, Property property) {
    return (Formula) fields.value(pkg, property);
  }

  public void send(int pkg, Property property, ItemSink sink) {
    fields.send(pkg, property, sink);
  }

  /** Orders packages by name, then by version. */
  public int compare(int a, int b) {
    return packageNames[a] == packageNames[b]
        ? Long.compare(versions[a], versions[b])
        : names.compare(packageNames[a], packageNames[b]);
  }
}
