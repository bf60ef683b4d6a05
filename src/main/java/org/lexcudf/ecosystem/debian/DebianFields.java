package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Formula;
import org.lexcudf.model.Item;
import org.lexcudf.model.PackageFields;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Type;
import org.lexcudf.model.Value;

/**
 * Debian packages as the model sees them. A relation is translated when it is first asked for, into
 * items on the real packages that it means, so the universe has no virtual names.
 */
final class DebianFields implements PackageFields {
  /** A clause as items, and as Debian wrote it or, if it goes unsaid, in words. */
  private record Resolved(List<Item> items, List<Atom> atoms, String implied) {}

  private static final Value EMPTY = new Value.Text("");
  private static final Value ZERO = new Value.Numeric(0);

  /** docs/apt.md says what they hold. */
  static final Schema SCHEMA = schema();

  private final Catalog catalog;
  private final Policy policy;
  private final ExpectedPlan expectation;

  /** Threads may race to fill an entry, but with equal and immutable values. */
  private final @Nullable Formula[] depends;

  DebianFields(Catalog catalog, Policy policy, ExpectedPlan expectation) {
    this.catalog = catalog;
    this.policy = policy;
    this.expectation = expectation;
    this.depends = new Formula[catalog.debs.size()];
  }

  private static Schema schema() {
    List<Property> properties = new ArrayList<>();
    for (String name :
        List.of("name", "number", "source", "sourceversion", "section", "priority")) {
      properties.add(new Property(name, Type.STRING, EMPTY));
    }
    for (String name :
        List.of(
            "native", "size", "installedsize", "manual", "cherished", "candidate", "unpinned")) {
      properties.add(new Property(name, Type.NAT, ZERO));
    }
    properties.add(new Property("apt-pin", Type.INT, ZERO));
    for (String name : List.of("recommends", "new-recommends", "first-choices")) {
      properties.add(new Property(name, Type.VPKGFORMULA, Formula.TRUE));
    }
    return new Schema(properties);
  }

  @Override
  public Value value(int pkg, Property property) {
    Deb deb = catalog.debs.get(pkg);
    Stanza stanza = deb.stanza;
    return switch (property.name()) {
      case "depends" -> {
        Formula known = depends[pkg];
        known = known != null ? known : formula(depends(deb));
        depends[pkg] = known;
        yield known;
      }
      case "conflicts", "recommends", "new-recommends" -> formula(clauses(deb, property));
      case "first-choices" ->
          new Formula(expectation.firstChoices(deb).stream().map(DebianFields::items).toList());
      case "name" -> new Value.Text(deb.name);
      case "number" -> new Value.Text(deb.version);
      case "source" ->
          new Value.Text(
              stanza.has(Key.SOURCE) ? stanza.text(Key.SOURCE).split(" ", -1)[0] : deb.name);
      case "sourceversion" ->
          new Value.Text(
              stanza.has(Key.SOURCE_VERSION) ? stanza.text(Key.SOURCE_VERSION) : deb.version);
      case "section" -> new Value.Text(stanza.text(Key.SECTION));
      case "priority" -> new Value.Text(stanza.text(Key.PRIORITY));
      case "size" -> new Value.Numeric(Math.max(0, stanza.number(Key.SIZE)));
      case "installedsize" -> new Value.Numeric(Math.max(0, stanza.number(Key.INSTALLED_SIZE)));
      case "apt-pin" -> new Value.Numeric(stanza.number(Key.PIN));
      case "native" -> count(deb.architecture.equals(catalog.nativeArchitecture));
      case "manual" -> count(deb.installed && !stanza.flag(Key.AUTOMATIC));
      case "cherished" ->
          count(deb.installed && !stanza.flag(Key.AUTOMATIC) && !expectation.isDisplaced(deb));
      case "candidate" -> count(deb.candidate && !deb.installed && deb.installedSibling() != null);
      case "unpinned" -> count(!deb.candidate && !deb.installed);
      default -> property.defaultValue();
    };
  }

  String written(Clause clause) {
    Resolved resolved = resolve(clause);
    return resolved.atoms().isEmpty() ? resolved.implied() : Atom.format(resolved.atoms());
  }

  private Resolved resolve(Clause clause) {
    return clauses(catalog.debs.get(clause.pkg()), clause.property()).get(clause.index());
  }

  private List<Resolved> clauses(Deb deb, Property property) {
    return switch (property.name()) {
      case "depends" -> depends(deb);
      case "conflicts" -> conflicts(deb);
      case "recommends" -> needs(deb, deb.stanza.relations(Key.RECOMMENDS));
      case "new-recommends" ->
          needs(deb, deb.installed ? List.of() : policy.followedRecommends(deb));
      default -> throw new IllegalArgumentException(property.name());
    };
  }

  private List<Resolved> depends(Deb deb) {
    String obstacle = policy.obstacle(deb);
    return obstacle != null
        ? List.of(new Resolved(List.of(), List.of(), obstacle))
        : needs(deb, deb.stanza.relations(Key.PRE_DEPENDS, Key.DEPENDS));
  }

  private List<Resolved> needs(Deb deb, List<List<Atom>> relations) {
    List<Resolved> clauses = new ArrayList<>(relations.size());
    for (List<Atom> relation : relations) {
      List<Item> items = items(catalog.satisfying(deb, relation));
      if (items.isEmpty()) {
        items = nearMisses(relation, deb.architecture);
      }
      clauses.add(new Resolved(items, relation, ""));
    }
    return clauses;
  }

  /** Items that match nothing, but let an explanation say which packages there are. */
  List<Item> nearMisses(List<Atom> relation, String architecture) {
    return Stream.concat(
            relation.stream().map(atom -> Deb.cudfName(atom.name(), architecture)),
            relation.stream()
                .flatMap(atom -> catalog.offering(atom.name()).stream())
                .map(deb -> deb.item().name()))
        .distinct()
        .map(name -> new Item(name, Relation.BELOW, 1))
        .toList();
  }

  List<Atom> atoms(Clause clause) {
    return resolve(clause).atoms();
  }

  /** Debian leaves the first two unsaid: one version of a name, and mostly one architecture. */
  private List<Resolved> conflicts(Deb deb) {
    List<Resolved> clauses = new ArrayList<>();
    if (deb.siblings.size() > 1) {
      clauses.add(
          new Resolved(items(deb.siblings), List.of(), "the other versions of " + deb.name));
    }
    List<Item> foreign = items(catalog.foreignRivals(deb));
    if (!foreign.isEmpty()) {
      String rule =
          deb.isMultiArch("same")
              ? " unless the versions are equal"
              : " (it is not Multi-Arch: same)";
      clauses.add(new Resolved(foreign, List.of(), deb.name + " of any other architecture" + rule));
    }
    for (List<Atom> relation : deb.stanza.relations(Key.CONFLICTS, Key.BREAKS)) {
      for (Atom atom : relation) {
        List<Item> items = items(catalog.excluded(deb, atom));
        if (!items.isEmpty()) {
          clauses.add(new Resolved(items, List.of(atom), ""));
        }
      }
    }
    return clauses;
  }

  /** One item for a name if all its versions are meant, and otherwise one for each version. */
  static List<Item> items(List<Deb> debs) {
    List<Item> items = new ArrayList<>(debs.size());
    for (int from = 0, to; from < debs.size(); from = to) {
      List<Deb> siblings = debs.get(from).siblings;
      to = from + 1;
      while (to < debs.size() && debs.get(to).siblings.get(0) == siblings.get(0)) {
        to++;
      }
      List<Deb> run = debs.subList(from, to);
      if (run.size() >= siblings.size() && run.containsAll(siblings)) {
        items.add(Item.any(run.get(0).item().name()));
      } else {
        run.forEach(deb -> items.add(deb.item()));
      }
    }
    return items;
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
