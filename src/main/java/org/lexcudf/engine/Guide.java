package org.lexcudf.engine;

import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.Preferences;

/**
 * Makes decisions by {@link Preferences} and not by activity: the wishes in order, then the best
 * open option of each choice whose condition holds, then "no" to everything optional.
 */
public final class Guide {
  private final PbProblem problem;
  private final Preferences preferences;
  private final IntRows choicesOf;

  private int nextWish;
  private int nextPosition;
  private int nextChoice = 1;
  private int optionalPassed;

  /** The four cursors as they were before the decision of each level. */
  private final IntList saved = new IntList();

  /** A guide that only meets the choices, for {@link Engine#extend}. */
  public static Guide partial(PbProblem problem, Preferences preferences) {
    Preferences choicesOnly = new Preferences();
    choicesOnly.choices.addAll(preferences.choices);
    return new Guide(problem, choicesOnly);
  }

  /** A guide that only says "no" to the literals, the last of them first. */
  public static Guide against(IntList literals) {
    Preferences nothingNeedless = new Preferences();
    nothingNeedless.optional.addAll(literals);
    return new Guide(new PbProblem(), nothingNeedless);
  }

  public Guide(PbProblem problem, Preferences preferences) {
    this.problem = problem;
    this.preferences = preferences;
    choicesOf = new IntRows(2 * problem.variableCount());
    for (int i = 0; i < preferences.choices.size(); i++) {
      int clause = preferences.choices.get(i);
      choicesOf.add(Lit.not(problem.literals()[problem.clauseStart(clause)]), clause);
    }
  }

  public Preferences preferences() {
    return preferences;
  }

  /** Starts a new search, in which the choices before a position of the trail are met already. */
  void reset(int position) {
    saved.clear();
    nextWish = 0;
    nextPosition = position;
    nextChoice = 1;
    optionalPassed = 0;
  }

  /** The next decision, or NONE when the preferences have no more to say. */
  int next(Trail trail) {
    int at = 4 * (trail.level - Trail.ASSUMED);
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
    for (IntList wishes = preferences.wishes; nextWish < wishes.size(); nextWish++) {
      if (trail.values[wishes.get(nextWish)] == Trail.UNSET) {
        return wishes.get(nextWish);
      }
    }
    return Lit.NONE;
  }

  private int openChoice(Trail trail) {
    for (; nextPosition < trail.size; nextPosition++, nextChoice = 1) {
      int condition = trail.literals[nextPosition];
      if (Lit.variable(condition) < problem.variableCount()) {
        for (int[] row = choicesOf.row(condition); nextChoice < row[0]; nextChoice++) {
          int option = bestOption(row[nextChoice], trail);
          if (option != Lit.NONE) {
            return option;
          }
        }
      }
    }
    return Lit.NONE;
  }

  /** The first open option of a choice, or NONE if one is true already. */
  private int bestOption(int clause, Trail trail) {
    int[] literals = problem.literals();
    int best = Lit.NONE;
    for (int i = problem.clauseStart(clause + 1) - 1; i > problem.clauseStart(clause); i--) {
      if (trail.values[literals[i]] == Trail.TRUE) {
        return Lit.NONE;
      }
      best = trail.values[literals[i]] == Trail.UNSET ? literals[i] : best;
    }
    return best;
  }

  /** Goes from the back, so that what has to be true in the end is the likeliest. */
  private int openOptional(Trail trail) {
    for (IntList optional = preferences.optional;
        optionalPassed < optional.size();
        optionalPassed++) {
      int literal = optional.get(optional.size() - 1 - optionalPassed);
      if (trail.values[literal] == Trail.UNSET) {
        return Lit.not(literal);
      }
    }
    return Lit.NONE;
  }
}
