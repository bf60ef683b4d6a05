package org.lexcudf.ecosystem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;

/**
 * A problem as it was read, with its ecosystem.
 *
 * @param warnings one for each kind of liberty that its text took
 * @param endWithoutRequest where the text ended, if it should have had a request by then
 */
public record Document(
    Ecosystem ecosystem,
    Problem problem,
    List<String> warnings,
    @Nullable Place endWithoutRequest) {
  public Document(Ecosystem ecosystem, Problem problem, List<String> warnings) {
    this(ecosystem, problem, warnings, null);
  }

  /** The same with further preferences, whose bounds are on CUDF's versions if ranked. */
  public Document preferring(List<String> formulas, boolean ranked) {
    List<Preference> all = new ArrayList<>(problem.preferences());
    formulas.forEach(
        formula ->
            all.add(new PreferenceGrammar(formula, item -> ecosystem.parse(item, ranked)).parse()));
    return new Document(
        ecosystem,
        new Problem(problem.universe(), problem.request(), problem.demands(), all),
        warnings,
        endWithoutRequest);
  }

  /**
   * Refuses an answer that may only be so because dependencies were cut off.
   *
   * @param solution null if there is none
   * @throws InputException if there is no request, and the answer is FAIL or removes a package
   */
  public void requireWhole(@Nullable Installation solution) {
    Universe universe = problem.universe();
    for (int pkg : endWithoutRequest == null ? new int[0] : universe.installed().packages()) {
      if (solution == null || !solution.containsName(universe, universe.nameOf(pkg))) {
        throw new InputException(
            requireNonNull(endWithoutRequest),
            "the input looks cut short: it has no request, and "
                + (solution == null
                    ? "what it keeps cannot be installed"
                    : "the answer would remove " + ecosystem.name(universe.nameOf(pkg))),
            "If that is meant, end it with an empty \"request:\" stanza.");
      }
    }
  }
}
