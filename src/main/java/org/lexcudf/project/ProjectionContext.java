package org.lexcudf.project;

import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.slice.Slice;

/** What the parts of one projection share. */
final class ProjectionContext {
  final Slice slice;

  /** Whether the constraints will be cited as facts. */
  final boolean traced;

  final Universe universe;
  final PbProblem pb;
  final BranchingHints hints = new BranchingHints();
  final Gates gates;
  final RangeLiterals ranges;

  /** The names that have a version in the slice, in the order that the slice reached them. */
  final IntList names = new IntList();

  /** The names with several versions in the slice, of which at most one can be installed. */
  final BitSet exclusiveNames = new BitSet();

  ProjectionContext(Slice slice, boolean traced) {
    pb = new PbProblem(traced);
    gates = new Gates(pb, hints);
    this.slice = slice;
    this.traced = traced;
    universe = slice.problem().universe();
    pb.ensureVariables(slice.size() + 1);
    ranges = new RangeLiterals(slice, pb, gates);
    BitSet seen = new BitSet();
    for (int index = 0; index < slice.size(); index++) {
      int name = universe.nameOf(slice.packageAt(index));
      if (!seen.get(name)) {
        seen.set(name);
        names.add(name);
      }
    }
  }

  int literalOf(int pkg) {
    return Projection.literalOf(slice, pkg);
  }

  /** The literal for "the owner's literal is true, and the clause's conditions hold". */
  int binding(int owner, Matches matches, int clause) {
    if (matches.alwaysBinds(clause)) {
      return owner;
    }
    int binding = owner;
    for (Candidates condition : matches.conditions(clause)) {
      IntList options = new IntList();
      for (int range = 0; range < condition.rangeCount(); range++) {
        ranges.add(condition.list(range), condition.from(range), condition.to(range), options);
      }
      binding = gates.and(binding, gates.or(options));
    }
    return binding;
  }

  /** The package whose literal this is. */
  int packageOf(int literal) {
    return Projection.packageOf(slice, Lit.variable(literal));
  }
}
