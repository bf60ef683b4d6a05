package org.lexcudf.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.model.Answer;
import org.lexcudf.model.Problem;
import org.lexcudf.verify.Verifier;

/**
 * One solver's verified text to one case.
 *
 * @param costs what each level of the criteria costs; the lower, the better
 */
record Attempt(
    Entrant entrant, Entrant.Run run, Status status, String measures, List<BigInteger> costs) {
  enum Status {
    VALID,
    FAIL,
    TIMEOUT,
    CRASH,
    INVALID;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Attempt judge(
      Entrant entrant, Entrant.Run run, Path out, Problem problem, Criteria criteria)
      throws IOException {
    if (!run.endedWell() || !Files.exists(out)) {
      return new Attempt(entrant, run, run.inTime() ? Status.CRASH : Status.TIMEOUT, "", List.of());
    }
    Answer answer;
    try (InputStream text = Files.newInputStream(out)) {
      answer = SolutionReader.read(text, out.toString(), problem.universe());
    } catch (InputException e) {
      return new Attempt(entrant, run, Status.INVALID, "", List.of());
    }
    if (answer.failed()) {
      return new Attempt(entrant, run, Status.FAIL, "FAIL", List.of());
    } else if (!answer.unknownPackages().isEmpty()
        || !Verifier.faults(problem, answer.installation(), Threads.usual()).isEmpty()) {
      return new Attempt(entrant, run, Status.INVALID, "", List.of());
    }
    Measurer measurer = new Measurer(problem, answer.installation());
    List<BigInteger> costs =
        criteria.levels().stream()
            .map(
                level ->
                    level.terms().stream()
                        .map(term -> term.factor().multiply(measurer.measure(term.quantity())))
                        .reduce(BigInteger.ZERO, BigInteger::add))
            .toList();
    String measures =
        measurer.measure(criteria).stream().map(Object::toString).collect(Collectors.joining(","));
    return new Attempt(entrant, run, Status.VALID, measures, costs);
  }

  /** By the rules of MISC 2011 and 2012; the field holds this attempt too. */
  int points(List<Attempt> field) {
    return switch (status) {
      case VALID -> 1 + (int) field.stream().filter(other -> other.beats(this)).count();
      case INVALID -> 3 * field.size();
      case FAIL, TIMEOUT, CRASH -> 2 * field.size();
    };
  }

  private boolean beats(Attempt other) {
    return status == Status.VALID
        && Arrays.compare(costs.toArray(BigInteger[]::new), other.costs.toArray(BigInteger[]::new))
            < 0;
  }
}
