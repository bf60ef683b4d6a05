package org.lexcudf.explain.core;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.model.request.Fact;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.project.FactTags;

/** A projection in which chosen facts bind only while their guard literal is true. */
public final class GuardedFacts {
  public final PbProblem pb = new PbProblem();

  /** In the order of the projection. */
  public final Map<Fact, Integer> guards = new LinkedHashMap<>();

  /** Facts that are neither guarded nor kept are left out. */
  public GuardedFacts(
      PbProblem source, Predicate<Fact> guarded, Predicate<Fact> kept, StopSignal stop) {
    pb.ensureVariables(source.variableCount());
    IntList clause = new IntList();
    for (int index = 0; index < source.clauseCount(); index++) {
      stop.check();
      int guard = guardOf(source.clauseTag(index), guarded, kept);
      if (guard != Lit.FALSE) {
        clause.clear();
        clause.addAll(source.literals(), source.clauseStart(index), source.clauseStart(index + 1));
        clause.add(Lit.not(guard));
        pb.addClause(clause);
      }
    }
    for (int index = 0; index < source.linears().size(); index++) {
      int guard = guardOf(source.linearTag(index), guarded, kept);
      Linear linear = source.linears().get(index);
      if (guard != Lit.FALSE) {
        pb.addLinear(guard == Lit.TRUE ? linear : linear.or(Lit.not(guard)));
      }
    }
  }

  private int guardOf(long tag, Predicate<Fact> guarded, Predicate<Fact> kept) {
    if (tag == PbProblem.UNTAGGED) {
      return Lit.TRUE;
    }
    Fact fact = FactTags.fact(tag);
    if (guarded.test(fact)) {
      return guards.computeIfAbsent(fact, unused -> pb.newLiteral());
    }
    return kept.test(fact) ? Lit.TRUE : Lit.FALSE;
  }

  public int guard(Fact fact) {
    return requireNonNull(guards.get(fact));
  }

  /** The guarded facts that a model does without, in order. */
  public List<Fact> unmet(Model model) {
    return guards.keySet().stream().filter(fact -> !model.isTrue(guard(fact))).toList();
  }
}
