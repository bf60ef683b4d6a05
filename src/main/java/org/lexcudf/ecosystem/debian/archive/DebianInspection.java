package org.lexcudf.ecosystem.debian.archive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.ecosystem.debian.catalog.BuildNeeds;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.DebianOrigin;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;

/**
 * Checks an installation by Debian's rules. It takes each member's relations as they are written
 * and compares them with the other members, so it relies on neither the catalog's index nor the
 * candidates that were found for a clause.
 */
final class DebianInspection extends Inspection {
  /**
   * A name that a member has or provides.
   *
   * @param provided the entry of its Provides, or null if the name is its own
   * @param next another presence of the same name; a chain costs less than a list for each name
   */
  private record Presence(Deb deb, @Nullable Atom provided, @Nullable Presence next) {
    String architecture() {
      return provided == null || provided.architecture().isEmpty()
          ? deb.architecture()
          : provided.architecture();
    }

    boolean isWithin(Atom bound) {
      if (bound.relation() == Relation.ANY) {
        return true;
      } else if (provided == null) {
        return bound.admits(deb.version());
      }
      return provided.relation() == Relation.EQUAL && bound.admits(provided.version());
    }
  }

  private final DebianRelations relations;
  private final Catalog catalog;
  private final Map<String, Presence> present;

  /**
   * The member that meets each dependency that has been looked at. Packages of one architecture
   * share those that they write alike.
   */
  private final Map<DebClause, Deb> metBy;

  DebianInspection(Universe universe, Installation installation, DebianRelations relations) {
    super(universe, installation);
    this.relations = relations;
    this.catalog = relations.archive.catalog();
    int[] members = installation.packages();
    present = new HashMap<>(3 * members.length);
    metBy = new ConcurrentHashMap<>(2 * members.length);
    // A chain grows at its head, and a fault names the first package that it finds there.
    for (int i = members.length - 1; i >= 0; i--) {
      Deb deb = catalog.deb(members[i]);
      note(deb.name(), deb, null);
      for (Atom provided : deb.stanza().atoms(Key.PROVIDES)) {
        note(provided.name(), deb, provided);
      }
    }
  }

  private void note(String name, Deb deb, @Nullable Atom provided) {
    present.put(name, new Presence(deb, provided, present.get(name)));
  }

  @Override
  public void checkRelations(int pkg, List<Fault> faults) {
    Deb deb = catalog.deb(pkg);
    Origin.Ban ban = relations.ban(deb);
    if (ban != null) {
      faults.add(new Fault.Banned(pkg, ban));
    }
    if (!hasKnownSatisfiers(pkg)) {
      checkDependencies(deb, faults);
    }
    checkSameName(deb, faults);
    checkConflicts(deb, deb.listing().conflicts(), faults);
    checkConflicts(deb, relations.archive.omittedConflicts(deb), faults);
  }

  private boolean hasKnownSatisfiers(int pkg) {
    int[] satisfiers = relations.archive.satisfiers.get(pkg);
    if (satisfiers == null) {
      return false;
    }
    for (int satisfier : satisfiers) {
      if (!installation.contains(satisfier)) {
        return false;
      }
    }
    return true;
  }

  private void checkDependencies(Deb deb, List<Fault> faults) {
    List<DebClause> clauses = relations.archive.clauses(deb, Key.DEPENDS);
    BuildNeeds build = deb.listing().build();
    String architecture = build == null ? deb.architecture() : build.hostArchitecture();
    IntList satisfiers = new IntList(clauses.size());
    for (int i = 0; i < clauses.size(); i++) {
      DebClause clause = clauses.get(i);
      Deb satisfier = satisfier(clause, architecture);
      if (satisfier != null) {
        satisfiers.add(satisfier.id());
      } else if (clause.origin() instanceof Origin.Ban ban) {
        faults.add(new Fault.Banned(deb.id(), ban));
      } else {
        faults.add(new Fault.Unmet(deb.id(), clause.origin()));
      }
    }
    if (satisfiers.size() == clauses.size()) {
      relations.archive.satisfiers.set(deb.id(), satisfiers.toArray());
    }
  }

  /** A member that meets a dependency of a package of the architecture, or null. */
  private @Nullable Deb satisfier(DebClause clause, String architecture) {
    Deb known = metBy.get(clause);
    if (known != null) {
      return known;
    }
    for (Atom atom : clause.atoms()) {
      for (Presence presence = present.get(atom.name());
          presence != null;
          presence = presence.next()) {
        if (hasSuitableArchitecture(presence, architecture, atom.architecture())
            && presence.isWithin(atom)
            && !isForeignForNative(presence, atom, clause)) {
          metBy.put(clause, presence.deb());
          return presence.deb();
        }
      }
    }
    return null;
  }

  /** A source may not ask for a "Multi-Arch: foreign" package as NAME:native. */
  private static boolean isForeignForNative(Presence presence, Atom atom, DebClause clause) {
    return atom.architecture().equals("native")
        && presence.provided() == null
        && presence.deb().isMultiArch("foreign")
        && clause.origin() instanceof DebianOrigin.Dependency dependency
        && dependency.kind().isOfBuild();
  }

  private boolean hasSuitableArchitecture(
      Presence presence, String architecture, String qualifier) {
    boolean mayCross = catalog.setUp().isConfigured(presence.deb().architecture());
    if (qualifier.isEmpty()) {
      return presence.architecture().equals(architecture)
          || (mayCross && presence.deb().isMultiArch("foreign"));
    }
    return isFor(presence, qualifier)
        || (qualifier.equals("any") && mayCross && presence.deb().isMultiArch("allowed"));
  }

  private boolean isFor(Presence presence, String qualifier) {
    boolean meansNative = qualifier.equals("native") || qualifier.equals("all");
    return presence.architecture().equals(meansNative ? catalog.nativeArchitecture() : qualifier);
  }

  /** A name is installed once, or once per architecture as "Multi-Arch: same" at one version. */
  private void checkSameName(Deb deb, List<Fault> faults) {
    for (Presence presence = present.get(deb.name());
        presence != null;
        presence = presence.next()) {
      Deb other = presence.deb();
      if (other.id() <= deb.id() || !other.name().equals(deb.name())) {
        continue; // Each pair is reported once, and a provider is no version of the name.
      }
      if (other.architecture().equals(deb.architecture())) {
        faults.add(new Fault.Conflict(deb.id(), new Origin.OtherVersions(deb.name()), other.id()));
      } else if (!deb.isMultiArch("same")
          || !other.isMultiArch("same")
          || DpkgOrder.compare(deb.version(), other.version()) != 0) {
        Origin rule = new DebianOrigin.OtherArchitectures(deb.name(), deb.isMultiArch("same"));
        faults.add(new Fault.Conflict(deb.id(), rule, other.id()));
      }
    }
  }

  /** An unqualified conflict hits every architecture, but never the owner's own name. */
  private void checkConflicts(Deb deb, List<Atom> conflicts, List<Fault> faults) {
    for (int i = 0; i < conflicts.size(); i++) {
      Atom atom = conflicts.get(i);
      boolean everywhere = atom.architecture().isEmpty() || atom.architecture().equals("any");
      for (Presence presence = present.get(atom.name());
          presence != null;
          presence = presence.next()) {
        if (!presence.deb().name().equals(deb.name())
            && (everywhere || isFor(presence, atom.architecture()))
            && presence.isWithin(atom)) {
          faults.add(
              new Fault.Conflict(deb.id(), new DebianOrigin.Conflict(atom), presence.deb().id()));
          break;
        }
      }
    }
  }
}
