package org.lexcudf.ecosystem.p2.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.ecosystem.p2.rules.UnitClause.Kind;
import org.lexcudf.ecosystem.support.ResolvedClause;
import org.lexcudf.ecosystem.support.ResolvedRelations;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/** The units' relations for one slice. */
public final class UnitRelations extends ResolvedRelations {

  private final UnitRepository repository;
  private final UnitIndex index;

  /**
   * The slice of the roots and of what is preferred or demanded. It is null if there is none of
   * those, and a clause is then met by whatever could meet it in some slice.
   */
  private final @Nullable UnitSlice slice;

  /** The slice of the roots alone. What is only preferred must not meet their non-greedy needs. */
  private final @Nullable UnitSlice ofRoots;

  public UnitRelations(
      UnitRepository repository, @Nullable UnitSlice slice, @Nullable UnitSlice ofRoots) {
    this.ofRoots = ofRoots;
    this.repository = repository;
    this.index = repository.index();
    this.slice = slice;
  }

  @Override
  protected List<ResolvedClause> clauses(int pkg, Property relation) {
    Unit unit = index.unit(pkg);
    if (relation == Property.DEPENDS && index.hasVanished(pkg)) {
      return List.of(ResolvedClause.of(repository.candidates(), new Origin.Vanished()));
    } else if (relation == Property.DEPENDS && !index.isApplicable(pkg)) {
      return List.of(ResolvedClause.of(repository.candidates(), index.falseFilter(pkg)));
    } else if (relation == Property.DEPENDS) {
      return resolveAll(pkg, repository.clauses(pkg).mandatory);
    } else if (relation == Property.RECOMMENDS) {
      return resolveAll(pkg, repository.clauses(pkg).optional);
    } else if (relation != Property.CONFLICTS) {
      return List.of();
    }
    List<ResolvedClause> conflicts = resolveAll(pkg, repository.clauses(pkg).negative);
    if (unit.singleton()) {
      conflicts.add(
          ResolvedClause.of(repository.unitsOf(unit.id()), new Origin.OtherVersions(unit.id())));
    }
    return conflicts;
  }

  private List<ResolvedClause> resolveAll(int pkg, List<UnitClause> clauses) {
    Unit unit = index.unit(pkg);
    List<ResolvedClause> resolved = new ArrayList<>(clauses.size() + 1);
    for (UnitClause clause : clauses) {
      if (clause.kind() == Kind.LIFTED_EXCLUSION) {
        addLiftedExclusion(clause, resolved);
      } else if (binds(unit, clause)) {
        Candidates candidates = withReplacers(meeting(clause, sliceFor(pkg, clause)), clause);
        resolved.add(
            ResolvedClause.of(candidates, origin(clause, candidates), under(clause.patch())));
      }
    }
    return resolved;
  }

  /** Each excluded unit is the condition of a clause of its own. */
  private void addLiftedExclusion(UnitClause clause, List<ResolvedClause> resolved) {
    Candidates patches = withReplacers(repository.candidates(), clause);
    Origin origin =
        new UnitOrigin.Stated(index, clause.requirement(), clause.kind(), clause.replacers());
    for (int excluded : index.matches(clause.requirement().selector())) {
      resolved.add(ResolvedClause.of(patches, origin, under(excluded)));
    }
  }

  private List<Candidates> under(int condition) {
    return condition == Universe.NO_PACKAGE ? List.of() : List.of(repository.candidates(condition));
  }

  private boolean binds(Unit unit, UnitClause clause) {
    return switch (clause.kind()) {
      case GREEDY_USER -> slice != null;
      case UNMATCHED_CHANGE ->
          slice != null && slice.uses(requireNonNull(unit.patch()), clause.requirement());
      case MATCH, MATCH_IN_SLICE, SELF_EXCLUSION, LIFTED_EXCLUSION -> true;
    };
  }

  private @Nullable UnitSlice sliceFor(int owner, UnitClause clause) {
    boolean isOfRoots =
        ofRoots != null
            && ofRoots.contains(owner)
            && (clause.patch() == Universe.NO_PACKAGE || ofRoots.contains(clause.patch()));
    return isOfRoots ? ofRoots : slice;
  }

  private Candidates meeting(UnitClause clause, @Nullable UnitSlice slice) {
    Selector selector = clause.requirement().selector();
    return switch (clause.kind()) {
      case MATCH, UNMATCHED_CHANGE -> repository.candidates(selector);
      // If no match can be installed at all, their filters are to blame, and not the slice.

      case MATCH_IN_SLICE ->
          slice != null && index.hasApplicableMatch(selector)
              ? repository.candidates(slice.matches(selector))
              : repository.candidates(selector);
      case GREEDY_USER -> requireNonNull(slice).greedyUsersOf(selector);
      case SELF_EXCLUSION, LIFTED_EXCLUSION -> repository.candidates();
    };
  }

  /** Installing a patch that replaces the requirement is one more way to meet the clause. */
  private Candidates withReplacers(Candidates matches, UnitClause clause) {
    if (clause.replacers().isEmpty()) {
      return matches;
    }
    Candidates patches = repository.candidates(Ints.toArray(replacersInSlice(clause)));
    return Candidates.union(repository.offers(), List.of(matches, patches));
  }

  private List<Integer> replacersInSlice(UnitClause clause) {
    return clause.replacers().isEmpty() || slice == null
        ? clause.replacers()
        : clause.replacers().stream().filter(slice::contains).toList();
  }

  private Origin origin(UnitClause clause, Candidates candidates) {
    UnitRequirement requirement = clause.requirement();
    if (clause.kind() == Kind.SELF_EXCLUSION) {
      return new UnitOrigin.ExcludesItself(requirement);
    } else if (candidates.isEmpty() && index.hasApplicableMatch(requirement.selector())) {
      return new UnitOrigin.NotBroughtIn(requirement.selector());
    }
    // The slice is no part of what the unit states.
    Kind kind = clause.kind() == Kind.MATCH_IN_SLICE ? Kind.MATCH : clause.kind();
    return new UnitOrigin.Stated(index, requirement, kind, replacersInSlice(clause));
  }

  @Override
  public Inspection inspect(Universe universe, Installation installation) {
    return new UnitInspection(
        universe, installation, index, slice == null ? new BitSet() : slice.roots);
  }
}
