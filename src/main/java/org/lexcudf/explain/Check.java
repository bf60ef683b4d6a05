package org.lexcudf.explain;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.model.Installation;
import org.lexcudf.solve.Task;
import org.lexcudf.verify.Verifier;

/**
 * The verdict on some solver's answer.
 *
 * @param installation null if the answer is that there is no solution
 * @param faults one sentence for each
 * @param values for each term of the criteria; none if there is no installation
 */
public record Check(
    @Nullable Installation installation, List<String> faults, List<BigInteger> values) {
  public static Check of(Task task, Installation installation, List<String> strangers) {
    List<String> faults =
        new ArrayList<>(
            Lists.transform(strangers, stranger -> stranger + " is not in the universe"));
    faults.addAll(Verifier.faults(task.problem(), installation));
    return new Check(
        installation, faults, new Measurer(task.problem(), installation).measure(task.criteria()));
  }

  /** For the answer that there is no solution. */
  public static Check ofFailure(boolean solvable) {
    return new Check(
        null,
        solvable ? List.of("the answer is FAIL, but the problem has a solution") : List.of(),
        List.of());
  }

  public boolean isValid() {
    return faults.isEmpty();
  }
}
