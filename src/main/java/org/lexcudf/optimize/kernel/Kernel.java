package org.lexcudf.optimize.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * What is left of a problem without the parts that need no search, for one objective. Where many
 * packages are in each other's way, cores are found much sooner there.
 *
 * <p>Its constraints follow from the problem's, apart from the values that it gives to variables
 * which are in none of them. So a core of the kernel is a core of the problem, and no tie is lost.
 * Each of its models can be completed to one of the problem that costs no more.
 */
public final class Kernel {
  /** An at-most-one constraint up to this size becomes pairs, which the rules can remove. */
  private static final int LARGEST_AS_PAIRS = 4;

  /** Making a kernel takes about as long as so many propagations for each clause. */
  private static final long WORK_PER_CLAUSE = 20;

  private final int variableCount;

  /** The literals that the problem's unit clauses make true. */
  private final BitSet fixed = new BitSet();

  /** The literals that no rule may make false: the objective or a linear constraint counts them. */
  private final BitSet wanted = new BitSet();

  private final ClauseSet clauses;
  private final List<Linear> linears = new ArrayList<>();
  private final Completion completion = new Completion();

  private Kernel(int variableCount) {
    this.variableCount = variableCount;
    this.clauses = new ClauseSet(variableCount);
  }

  /** The problem must have a model, and no clause may have a variable twice. */
  public static Kernel of(PbProblem problem, WeightedSum objective, StopSignal stop) {
    // The work is charged first, so that a search with a small budget does not start on it.
    stop.countWork(WORK_PER_CLAUSE * problem.clauseCount());
    stop.check();
    Kernel kernel = new Kernel(problem.variableCount());
    kernel.read(problem);
    for (int i = 0; i < objective.size(); i++) {
      kernel.wanted.set(Lit.not(objective.literal(i)));
    }
    FreeLiterals.remove(kernel.clauses, kernel.wanted, kernel.completion);
    new Elimination(kernel.clauses, kernel.wanted, kernel.completion).run(stop);
    new CommonNeeds(kernel.clauses).run(stop);
    return kernel;
  }

  private void read(PbProblem problem) {
    fixed.set(Lit.TRUE);
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      if (problem.clauseStart(clause + 1) - problem.clauseStart(clause) == 1) {
        fixed.set(problem.literals()[problem.clauseStart(clause)]);
      }
    }
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      addUnlessSatisfied(problem.clause(clause));
    }
    problem.linears().forEach(this::add);
  }

  private void add(Linear linear) {
    int[] literals = linear.literals;
    if (literals.length <= LARGEST_AS_PAIRS
        && linear.degree == literals.length - 1
        && Arrays.stream(linear.coefficients).allMatch(coefficient -> coefficient == 1)) {
      for (int second = 1; second < literals.length; second++) {
        for (int first = 0; first < second; first++) {
          addUnlessSatisfied(literals[first], literals[second]);
        }
      }
    } else {
      linears.add(linear);
      Arrays.stream(literals).forEach(wanted::set);
    }
  }

  private void addUnlessSatisfied(int... clause) {
    IntList open = new IntList(clause.length);
    for (int literal : clause) {
      if (fixed.get(literal)) {
        return;
      } else if (!fixed.get(Lit.not(literal))) {
        open.add(literal);
      }
    }
    clauses.add(open.toArray());
  }

  /** The constraints that are left, over all of the problem's variables. */
  public PbProblem problem() {
    PbProblem problem = new PbProblem();
    problem.ensureVariables(variableCount);
    BitSet constrained = new BitSet();
    for (Linear linear : linears) {
      problem.addLinear(linear);
      Arrays.stream(linear.literals).map(Lit::variable).forEach(constrained::set);
    }
    for (int variable = 1; variable < variableCount; variable++) {
      int literal = Lit.of(variable);
      if (fixed.get(literal) || fixed.get(Lit.not(literal))) {
        problem.addClause(fixed.get(literal) ? literal : Lit.not(literal));
      } else if (!constrained.get(variable) && !clauses.mentions(variable)) {
        // A search would otherwise decide on each of these again and again.
        problem.addClause(wanted.get(literal) ? literal : Lit.not(literal));
      }
    }
    clauses.sendTo(problem);
    return problem;
  }

  /** A model of the whole problem that has each wanted literal of the kernel's model. */
  public Model complete(Model model) {
    return completion.complete(model);
  }
}
