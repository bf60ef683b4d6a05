package org.lexcudf.benchmarks.results;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.cudf.read.SolutionReader;
import org.lexcudf.model.request.Answer;
import org.lexcudf.model.request.Problem;
import org.lexcudf.verify.Verifier;

/**
 * One solver's verified answer to one case.
 *
 * @param values what each of the criteria measures on a valid solution
 */
public record Attempt(
    Entrant entrant, Entrant.Run run, Status status, List<BigInteger> values, Criteria criteria) {
  public enum Status {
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

  public static Attempt judge(
      Entrant entrant, Entrant.Run run, Path out, Problem problem, Criteria criteria)
      throws IOException {
    if (!run.endedWell() || !Files.exists(out)) {
      return new Attempt(
          entrant, run, run.inTime() ? Status.CRASH : Status.TIMEOUT, List.of(), criteria);
    }
    Answer answer;
    try (InputStream text = Files.newInputStream(out)) {
      answer = SolutionReader.read(text, out.toString(), problem.universe());
    } catch (InputException e) {
      return new Attempt(entrant, run, Status.INVALID, List.of(), criteria);
    }
    if (answer.failed()) {
      return new Attempt(entrant, run, Status.FAIL, List.of(), criteria);
    } else if (!answer.unknownPackages().isEmpty()
        || !Verifier.faults(problem, answer.installation(), Threads.usual()).isEmpty()) {
      return new Attempt(entrant, run, Status.INVALID, List.of(), criteria);
    }
    List<BigInteger> values = new Measurer(problem, answer.installation()).measure(criteria);
    return new Attempt(entrant, run, Status.VALID, values, criteria);
  }

  /** The values with commas between, FAIL, or nothing if there is no answer to measure. */
  public String measures() {
    return status == Status.FAIL ? "FAIL" : Joiner.on(',').join(values);
  }

  /** By the rules of MISC 2011 and 2012; the field holds this attempt too. */
  public int points(List<Attempt> field) {
    return switch (status) {
      case VALID -> 1 + (int) field.stream().filter(other -> other.beats(this)).count();
      case INVALID -> 3 * field.size();
      case FAIL, TIMEOUT, CRASH -> 2 * field.size();
    };
  }

  private boolean beats(Attempt other) {
    return status == Status.VALID && criteria.compare(values, other.values) < 0;
  }
}
