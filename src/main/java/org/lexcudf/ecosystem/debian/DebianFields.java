package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Formula;
import org.lexcudf.model.Item;
import org.lexcudf.model.PackageFields;
import org.lexcudf.model.Property;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Type;
import org.lexcudf.model.Value;

/** Debian packages as the model sees them. A relation is translated when it is first asked for. */
final class DebianFields implements PackageFields {
  /** A clause as items, and as Debian wrote it or, if it goes unsaid, in words. */
  private record Resolved(List<Item> items, List<Atom> atoms, String implied) {}

  private static final Value EMPTY = new Value.Text("");
  private static final Value ZERO = new Value.Numeric(0);

  /** docs/apt.md says what they hold. */
  static final Schema SCHEMA = schema();

  private final Catalog catalog;
  private final RequestReading reading;
  private final ExpectedPlan expected;
  private final Set<Deb> cherished;

  /** Threads may race to fill an entry, but with equal and immutable values. */
  private final @Nullable Formula[] depends;

  DebianFields(Catalog catalog, RequestReading reading, boolean upgradeAll) {
    this.catalog = catalog;
    this.reading = reading;
    this.expected = new ExpectedPlan(catalog, reading, upgradeAll);
    this.cherished = CherishedPackages.find(catalog, reading, expected);
    this.depends = new Formula[catalog.debs.size()];
  }

  private static Schema schema() {
    List<Property> properties = new ArrayList<>();
    for (String name :
        List.of(
            "name", "number", "source", "sourceversion", "section", "priority", "apt-release")) {
      properties.add(new Property(name, Type.STRING, EMPTY));
    }
    for (String name :
        List.of(
            "native",
            "foreign",
            "size",
            "installedsize",
            "manual",
            "cherished",
            "candidate",
            "unpinned",
            "held")) {
      properties.add(new Property(name, Type.NAT, ZERO));
    }
    properties.add(new Property("apt-pin", Type.INT, ZERO));
    for (String name :
        List.of("recommends", "new-recommends", "expected-recommends", "first-choices")) {
      properties.add(new Property(name, Type.VPKGFORMULA, Formula.TRUE));
    }
    return new Schema(properties, true);
  }

  @Override
  public Value value(int pkg, Property property) {
    Deb deb = catalog.deb(pkg);
    Stanza stanza = deb.stanza;
    return switch (property.name()) {
      case "depends" -> depends(deb);
      case "conflicts", "recommends", "new-recommends" -> formula(clauses(deb, property));
      case "expected-recommends" ->
          new Formula(expected.recommended(deb).stream().map(DebianItems::of).toList());
      case "first-choices" -> Formula.ofList(depends(deb).firstChoices());
      case "name" -> new Value.Text(deb.name);
      case "number" -> new Value.Text(deb.version);
      case "source" -> new Value.Text(deb.source());
      case "sourceversion" -> new Value.Text(deb.sourceVersion());
      case "section" -> new Value.Text(stanza.text(Key.SECTION));
      case "priority" -> new Value.Text(stanza.text(Key.PRIORITY));
      case "apt-release" -> new Value.Text(stanza.text(Key.RELEASE));
      case "size" -> new Value.Numeric(Math.max(0, stanza.number(Key.SIZE)));
      case "installedsize" -> new Value.Numeric(Math.max(0, stanza.number(Key.INSTALLED_SIZE)));
      case "apt-pin" -> new Value.Numeric(stanza.number(Key.PIN));
      case "native" -> count(deb.architecture.equals(catalog.nativeArchitecture));
      case "foreign" -> count(!deb.architecture.equals(catalog.nativeArchitecture));
      case "manual" -> count(deb.isManual());
      case "cherished" -> count(cherished.contains(deb));
      case "candidate" -> count(reading.isUpgrade(deb));
      case "unpinned" -> count(!deb.candidate && !deb.installed);
      case "held" -> count(deb.isOnHold());
      default -> property.defaultValue();
    };
  }

  @Override
  public Optional<String> freeField(int pkg, String name) {
    return catalog.deb(pkg).stanza.field(name);
  }

  String written(Clause clause) {
    Resolved resolved = resolve(clause);
    return resolved.atoms().isEmpty() ? resolved.implied() : Atom.format(resolved.atoms());
  }

  List<Atom> atoms(Clause clause) {
    return resolve(clause).atoms();
  }

  private Resolved resolve(Clause clause) {
    return clauses(catalog.deb(clause.pkg()), clause.property()).get(clause.index());
  }

  private Formula depends(Deb deb) {
    Formula known = depends[deb.id];
    known = known != null ? known : formula(clauses(deb, Property.DEPENDS));
    depends[deb.id] = known;
    return known;
  }

  private List<Resolved> clauses(Deb deb, Property property) {
    String ban = property == Property.DEPENDS ? reading.ban(deb) : null;
    return switch (property.name()) {
      case "depends" ->
          ban != null
              ? List.of(new Resolved(List.of(), List.of(), ban))
              : needs(deb, catalog.needs(deb, Key.DEPENDS));
      case "conflicts" -> conflicts(deb);
      case "recommends" -> needs(deb, catalog.needs(deb, Key.RECOMMENDS));
      case "new-recommends" -> needs(deb, reading.followedRecommends(deb));
      default -> throw new IllegalArgumentException(property.name());
    };
  }

  private List<Resolved> needs(Deb deb, List<Need> needs) {
    List<Resolved> clauses = new ArrayList<>(needs.size());
    for (Need need : needs) {
      clauses.add(
          new Resolved(
              need.options().isEmpty()
                  ? DebianItems.nearMisses(need.atoms(), deb.architecture, catalog)
                  : DebianItems.of(expected.ordered(need)),
              need.atoms(),
              ""));
    }
    return clauses;
  }

  /** Debian leaves the first two unsaid: one version of a name, and mostly one architecture. */
  private List<Resolved> conflicts(Deb deb) {
    List<Resolved> clauses = new ArrayList<>();
    if (deb.siblings.size() > 1) {
      clauses.add(
          new Resolved(
              DebianItems.of(deb.siblings), List.of(), "the other versions of " + deb.name));
    }
    List<Deb> foreign = catalog.foreignRivals(deb);
    if (!foreign.isEmpty()) {
      String rule =
          deb.isMultiArch("same")
              ? " unless both are Multi-Arch: same at one version"
              : " (it is not Multi-Arch: same)";
      clauses.add(
          new Resolved(
              DebianItems.of(foreign), List.of(), deb.name + " of any other architecture" + rule));
    }
    for (Atom atom : catalog.conflicts(deb)) {
      List<Deb> excluded = catalog.excluded(deb, atom);
      if (!excluded.isEmpty()) {
        clauses.add(new Resolved(DebianItems.of(excluded), List.of(atom), ""));
      }
    }
    return clauses;
  }

  private static Formula formula(List<Resolved> clauses) {
    List<List<Item>> items = new ArrayList<>(clauses.size());
    for (Resolved clause : clauses) {
      items.add(clause.items());
    }
    return new Formula(items);
  }

  private static Value count(boolean counts) {
    return counts ? new Value.Numeric(1) : ZERO;
  }
}
