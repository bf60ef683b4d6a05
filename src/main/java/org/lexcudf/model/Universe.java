package org.lexcudf.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.lexcudf.base.work.Threads;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.schema.Packages;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Value;

/**
 * All known packages, and which of them are installed. Packages and names are dense ids; where
 * there are architectures, each has its own names. Immutable, and safe for several threads.
 */
public final class Universe {
  public static final int NO_PACKAGE = -1;
  public static final int NO_NAME = -1;

  private final Offers offers;
  private final Packages packages;
  private final Relations relations;
  private final Installation installed;
  private final BitSet installedNames = new BitSet();
  private final Map<Integer, Keep> keeps;
  private final LongRelations<Matches> longMatches = new LongRelations<>();

  /** The keeps are by package, and are not changed afterwards. */
  public Universe(
      Offers offers,
      Packages packages,
      Relations relations,
      Installation installed,
      Map<Integer, Keep> keeps) {
    this.offers = offers;
    this.packages = packages;
    this.relations = relations;
    this.installed = installed;
    this.keeps = keeps;
    for (int pkg : installed.packages()) {
      installedNames.set(offers.nameOf(pkg));
    }
  }

  /** The same packages, shared, but with no keep on the chosen ones. */
  public Universe withoutKeep(IntPredicate lifted) {
    Map<Integer, Keep> remaining = new HashMap<>(keeps);
    remaining.keySet().removeIf(lifted::test);
    return new Universe(offers, packages, relations, installed, remaining);
  }

  /** The same packages, shared, with another initial installation. */
  public Universe with(Installation installation) {
    return new Universe(offers, packages, relations, installation, keeps);
  }

  public Offers offers() {
    return offers;
  }

  public Packages packages() {
    return packages;
  }

  public Relations relations() {
    return relations;
  }

  public int size() {
    return offers.packageCount();
  }

  public Schema schema() {
    return packages.schema();
  }

  public Identity identity(int pkg) {
    return packages.identity(pkg);
  }

  public int nameOf(int pkg) {
    return offers.nameOf(pkg);
  }

  /** A number that orders the package among the versions of its name. */
  public long version(int pkg) {
    return offers.versionOf(pkg);
  }

  public boolean isInstalled(int pkg) {
    return installed.contains(pkg);
  }

  public boolean isNameInstalled(int name) {
    return installedNames.get(name);
  }

  public Installation installed() {
    return installed;
  }

  /** What must survive of the package, which binds only if it is installed. */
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
    List<Integer> versions = new ArrayList<>();
    for (int i = 0; i < versionCount(name); i++) {
      versions.add(versionAt(name, i));
    }
    return versions;
  }

  /** The index in {@link #versionsOf} of a name's highest installed version, or -1 if none. */
  public int indexOfHighestInstalled(int name) {
    int index = versionCount(name) - 1;
    while (index >= 0 && !isInstalled(versionAt(name, index))) {
      index--;
    }
    return index;
  }

  /** The highest version of the package's name. */
  public int newest(int pkg) {
    return offers.packageAt(offers.end(Offers.ownList(nameOf(pkg))) - 1);
  }

  /** How many versions of the package's name are above it. */
  public int lag(int pkg) {
    return offers.end(Offers.ownList(nameOf(pkg))) - offers.positionOf(pkg) - 1;
  }

  /** Lets a spare thread start on the relations, since nearly all of them will be needed. */
  public void resolveAhead(Threads threads) {
    relations.resolveAhead(size(), threads);
  }

  /** The candidates of each clause of a package's relation, in a buffer of their own. */
  public Matches matches(int pkg, Property relation) {
    return new Matches(offers).load(this, pkg, relation);
  }

  /** The same for the relation that a clause is part of, in a buffer that must not be changed. */
  Matches matchesAround(Clause clause) {
    return longMatches.get(
        clause, () -> matches(clause.pkg(), clause.relation()), Matches::clauseCount);
  }

  /** The installed packages that have a keep, in order. */
  public List<Integer> kept() {
    List<Integer> kept = new ArrayList<>();
    for (int pkg : keeps.keySet()) {
      if (isInstalled(pkg)) {
        kept.add(pkg);
      }
    }
    Collections.sort(kept);
    return kept;
  }

  /** A property's value. Only CUDF has values for relations; {@link #text} suits all formats. */
  public Value value(int pkg, Property property) {
    if (property == Property.PACKAGE) {
      return new Value.Text(identity(pkg).qualifiedName());
    } else if (property == Property.VERSION) {
      return new Value.Numeric(version(pkg));
    } else if (property == Property.INSTALLED) {
      return new Value.Text(Boolean.toString(isInstalled(pkg)));
    } else if (property == Property.KEEP) {
      return new Value.Text(keep(pkg).extent().toString());
    }
    return packages.value(pkg, property);
  }

  /** The value of any property as text. */
  public String text(int pkg, Property property) {
    return property.type().isRelation()
        ? relations.text(pkg, property)
        : value(pkg, property).toString();
  }

  /** The text of a free field or else of a property, or empty if there is neither. */
  public String field(int pkg, String name) {
    return packages
        .freeField(pkg, name)
        .or(() -> schema().find(name).map(property -> text(pkg, property)))
        .orElse("");
  }

  public BigInteger integer(int pkg, Property property) {
    Value value = value(pkg, property);
    return value instanceof Value.Large large
        ? large.number()
        : BigInteger.valueOf(((Value.Numeric) value).number());
  }

  /** Orders packages by name, then by architecture, then by version. */
  public int compare(int a, int b) {
    if (nameOf(a) == nameOf(b)) {
      return Long.compare(version(a), version(b));
    }
    return identity(a).compareNames(identity(b));
  }
}
