package org.lexcudf.project;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.slice.Slice;

/**
 * A slice as a pseudo-Boolean problem. Member i of the slice is variable i + 1. Every other
 * variable is a function of those, so models and solutions correspond one to one.
 *
 * @param costs for each level of the criteria, a sum for each of its costs
 */
public record Projection(
    Slice slice, PbProblem pb, List<List<WeightedSum>> costs, BranchingHints hints) {

  public static Projection of(Slice slice, Criteria criteria, StopSignal stop) {
    return of(slice, criteria, false, stop);
  }

  /** The constraints alone: those of a {@link Fact} carry its tag, and the rest are definitions. */
  public static PbProblem traced(Slice slice, StopSignal stop) {
    return of(slice, Criteria.NONE, true, stop).pb();
  }

  private static Projection of(Slice slice, Criteria criteria, boolean traced, StopSignal stop) {
    ProjectionContext context = new ProjectionContext(slice, traced);
    new RequestRules(context).project(slice.problem());
    PreferenceRules preferences = new PreferenceRules(context);
    preferences.project(slice.problem().preferences());
    IntList options = new IntList();
    for (int index = 0; index < slice.size(); index++) {
      stop.check();
      projectDepends(context, index, options);
    }
    ConflictRules conflicts = new ConflictRules(context);
    for (int i = 0; i < context.names.size(); i++) {
      stop.check();
      conflicts.project(context.names.get(i));
    }
    List<List<WeightedSum>> costs = new ArrayList<>();
    for (Criteria.Level level : criteria.levels()) {
      List<WeightedSum> sums = new ArrayList<>();
      for (Criteria.Cost cost : level.costs()) {
        stop.check();
        sums.add(CostProjector.project(context, preferences, cost));
      }
      costs.add(sums);
    }
    noteHints(context);
    context.ranges.finish(context.exclusiveNames);
    context.pb.tag(PbProblem.UNTAGGED);
    return new Projection(slice.withoutDepends(), context.pb, costs, context.hints);
  }

  private static void projectDepends(ProjectionContext context, int index, IntList options) {
    Slice slice = context.slice;
    int first = slice.firstDepends(index);
    for (int clause = first; clause < slice.firstDepends(index + 1); clause++) {
      options.clear();
      context.ranges.addClause(slice.depends(), clause, options);
      context.pb.tag(FactTags.of(Fact.Kind.DEPENDS, slice.packageAt(index), clause - first));
      int binding = context.binding(literalAt(index), slice.depends(), clause);
      if (binding != Lit.FALSE) {
        context.gates.require(binding, options);
      }
    }
  }

  /** Installed names should stay, then their versions; nothing else should come unless needed. */
  private static void noteHints(ProjectionContext context) {
    Universe universe = context.universe;
    int[] installed = universe.installed().packages();
    for (int pkg : installed) {
      context.hints.wishes.add(context.ranges.anyVersion(universe.nameOf(pkg)));
    }
    for (int pkg : installed) {
      context.hints.wishes.add(context.literalOf(pkg));
    }
    for (int index = 0; index < context.slice.size(); index++) {
      context.hints.optional.add(literalAt(index));
    }
  }

  static int literalAt(int index) {
    return Lit.of(index + 1);
  }

  /** The literal for "the package is installed" in any projection of the slice. */
  public static int literalOf(Slice slice, int pkg) {
    int index = slice.indexOf(pkg);
    return index == Slice.OUTSIDE ? Lit.FALSE : literalAt(index);
  }

  /** The literal for "the package is installed", which is false outside the slice. */
  public int literalOf(int pkg) {
    return literalOf(slice, pkg);
  }

  /** The package of a member's variable in any projection of the slice. */
  public static int packageOf(Slice slice, int variable) {
    return slice.packageAt(variable - 1);
  }

  /** The unexplored packages that a model installs. If there are none, it is a solution. */
  public static IntList usedUnexplored(Slice slice, Model model) {
    IntList used = new IntList();
    BitSet indices = slice.unexplored();
    for (int index = indices.nextSetBit(0); index >= 0; index = indices.nextSetBit(index + 1)) {
      if (model.isTrue(literalAt(index))) {
        used.add(slice.packageAt(index));
      }
    }
    return used;
  }

  public static Installation decode(Slice slice, Model model) {
    BitSet members = new BitSet();
    for (int index = 0; index < slice.size(); index++) {
      if (model.isTrue(literalAt(index))) {
        members.set(slice.packageAt(index));
      }
    }
    return new Installation(members);
  }
}
