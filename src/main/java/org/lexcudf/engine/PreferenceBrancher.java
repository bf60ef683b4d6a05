package org.lexcudf.engine;

import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/**
 * Makes decisions by {@link BranchingHints} and not by activity: the wishes in order, then the best
 * open option of each choice whose condition holds, then "no" to everything optional.
 */
public final class PreferenceBrancher {

  private static final int FIRST = -1;

  public final BranchingHints hints;

  /** By condition, where its first choice starts in {@link #choices}, or 0. */
  private final int[] firstChoices;

  /** Each choice is a link to its condition's next one, a count, and so many options. */
  private final IntList choices = IntList.of(0);

  private int nextWish;
  private int nextPosition;
  private int nextChoice = FIRST;
  private int optionalPassed;

  /** The four cursors as they were before the decision of each level. */
  private final IntList saved = new IntList();

  /** A brancher that only meets the choices, for {@link Engine#extend}. */
  public static PreferenceBrancher partial(PbProblem problem, BranchingHints hints) {
    BranchingHints choicesOnly = new BranchingHints();
    choicesOnly.choices.addAll(hints.choices);
    return new PreferenceBrancher(problem, choicesOnly);
  }

  /** A brancher that only says "no" to the literals, the last of them first. */
  public static PreferenceBrancher against(IntList literals) {
    BranchingHints nothingNeedless = new BranchingHints();
    nothingNeedless.optional.addAll(literals);
    return new PreferenceBrancher(new PbProblem(), nothingNeedless);
  }

  /** A brancher that only says "yes" to the literals, in their order. */
  public static PreferenceBrancher wishing(IntList literals) {
    BranchingHints wishesOnly = new BranchingHints();
    wishesOnly.wishes.addAll(literals);
    return new PreferenceBrancher(new PbProblem(), wishesOnly);
  }

  public PreferenceBrancher(PbProblem problem, BranchingHints hints) {
    this.hints = hints;
    firstChoices = new int[2 * problem.variableCount()];
    for (int i = hints.choices.size() - 1; i >= 0; i--) {
      int start = problem.clauseStart(hints.choices.get(i));
      int end = problem.clauseStart(hints.choices.get(i) + 1);
      int condition = Lit.not(problem.literals()[start]);
      choices.add(firstChoices[condition]);
      firstChoices[condition] = choices.size() - 1;
      choices.add(end - start - 1);
      choices.addAll(problem.literals(), start + 1, end);
    }
  }

  /** Starts a new search, in which the choices before a position of the trail are met already. */
  void reset(int position) {
    saved.clear();
    nextWish = 0;
    nextPosition = position;
    nextChoice = FIRST;
    optionalPassed = 0;
  }

  /** The next decision, or NONE when the hints have no more to say. */
  int next(Trail trail) {
    int at = 4 * (trail.level() - Trail.ASSUMED);
    if (at < saved.size()) {
      nextWish = saved.get(at);
      nextPosition = saved.get(at + 1);
      nextChoice = saved.get(at + 2);
      optionalPassed = saved.get(at + 3);
      saved.truncate(at);
    }
    int decision = openWish(trail);
    decision = decision == Lit.NONE ? openChoice(trail) : decision;
    decision = decision == Lit.NONE ? openOptional(trail) : decision;
    saved.add(nextWish);
    saved.add(nextPosition);
    saved.add(nextChoice);
    saved.add(optionalPassed);
    return decision;
  }

  private int openWish(Trail trail) {
    for (IntList wishes = hints.wishes; nextWish < wishes.size(); nextWish++) {
      if (trail.value(wishes.get(nextWish)) == Trail.UNSET) {
        return wishes.get(nextWish);
      }
    }
    return Lit.NONE;
  }

  private int openChoice(Trail trail) {
    for (; nextPosition < trail.size(); nextPosition++, nextChoice = FIRST) {
      int condition = trail.literalAt(nextPosition);
      if (nextChoice == FIRST) {
        nextChoice = condition < firstChoices.length ? firstChoices[condition] : 0;
      }
      for (; nextChoice != 0; nextChoice = choices.get(nextChoice)) {
        int option = bestOption(nextChoice, trail);
        if (option != Lit.NONE) {
          return option;
        }
      }
    }
    return Lit.NONE;
  }

  /** The first open option of a choice, or NONE if one is true already. */
  private int bestOption(int choice, Trail trail) {
    int[] literals = choices.array();
    int best = Lit.NONE;
    for (int i = choice + 1 + literals[choice + 1]; i > choice + 1; i--) {
      if (trail.value(literals[i]) == Trail.TRUE) {
        return Lit.NONE;
      }
      best = trail.value(literals[i]) == Trail.UNSET ? literals[i] : best;
    }
    return best;
  }

  /** Refuses the least likely literals first, so that those forced in the end are likeliest. */
  private int openOptional(Trail trail) {
    for (IntList optional = hints.optional; optionalPassed < optional.size(); optionalPassed++) {
      int literal = optional.get(optional.size() - 1 - optionalPassed);
      if (trail.value(literal) == Trail.UNSET) {
        return Lit.not(literal);
      }
    }
    return Lit.NONE;
  }
}
