package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Item;
import org.lexcudf.model.Property;

/** The clauses of Debian packages, with what Debian leaves unsaid and what a request forbids. */
final class DebianRelations {

  private final Catalog catalog;
  private final RequestReading reading;
  private final ExpectedPlan expected;

  /** Threads may race to fill an entry, but with equal and immutable values. */
  private final AtomicReferenceArray<@Nullable List<Need>> conflicts;

  private final Map<Need, List<Deb>> orderedChoices = new ConcurrentHashMap<>();

  DebianRelations(Catalog catalog, RequestReading reading, ExpectedPlan expected) {
    this.catalog = catalog;
    this.reading = reading;
    this.expected = expected;
    this.conflicts = new AtomicReferenceArray<>(catalog.debs.size());
  }

  /** Null for a property that is no relation. */
  @Nullable List<Need> clauses(Deb deb, Property property) {
    if (property == Property.DEPENDS) {
      String ban = reading.ban(deb);
      return ban != null ? List.of(implied(List.of(), ban)) : catalog.needs(deb, Key.DEPENDS);
    }
    return switch (property.name()) {
      case "conflicts" -> conflicts(deb);
      case "recommends" -> catalog.needs(deb, Key.RECOMMENDS);
      case "new-recommends" -> reading.followedRecommends(deb);
      default -> null;
    };
  }

  /** The packages that a clause means; of alternatives, the expected one first. */
  List<Deb> options(Need clause, Property property) {
    return clause.isChoice() && property != Property.CONFLICTS
        ? orderedChoices.computeIfAbsent(clause, expected::ordered)
        : clause.options();
  }

  List<Item> items(Deb owner, Need clause, Property property) {
    return clause.options().isEmpty()
        ? DebianItems.nearMisses(clause.atoms(), owner.architecture, catalog)
        : DebianItems.of(options(clause, property));
  }

  private List<Need> conflicts(Deb deb) {
    List<Need> known = conflicts.get(deb.id);
    if (known == null) {
      known = findConflicts(deb);
      conflicts.set(deb.id, known);
    }
    return known;
  }

  /** Debian leaves the first two unsaid: one version of a name, and mostly one architecture. */
  private List<Need> findConflicts(Deb deb) {
    List<Need> clauses = new ArrayList<>();
    if (deb.siblings.size() > 1) {
      clauses.add(implied(deb.siblings, "the other versions of " + deb.name));
    }
    List<Deb> foreign = catalog.foreignRivals(deb);
    if (!foreign.isEmpty()) {
      String rule =
          deb.isMultiArch("same")
              ? " unless both are Multi-Arch: same at one version"
              : " (it is not Multi-Arch: same)";
      clauses.add(implied(foreign, deb.name + " of any other architecture" + rule));
    }
    for (Atom atom : catalog.conflicts(deb)) {
      List<Deb> excluded = catalog.excluded(deb, atom);
      if (!excluded.isEmpty()) {
        clauses.add(new Need(List.of(atom), excluded, ""));
      }
    }
    return List.copyOf(clauses);
  }

  private static Need implied(List<Deb> debs, String words) {
    return new Need(List.of(), debs, words);
  }
}
