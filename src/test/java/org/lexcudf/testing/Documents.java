package org.lexcudf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.ByteArrayInputStream;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.CudfDocument;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Broken;
import org.lexcudf.model.Problem;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** Short ways to write, read and solve documents in tests. */
public final class Documents {
  private Documents() {}

  /** Expands a one-line notation: "/" between stanzas, ";" between fields, "a 1" for a package. */
  public static String text(String notation) {
    StringBuilder text = new StringBuilder();
    for (String stanza : notation.split(" / ", -1)) {
      String fields = stanza.strip().replaceFirst("^([^ :]+) (\\d+)", "package: $1; version: $2");
      text.append(fields.replaceFirst("^(request|preamble);", "$1: ;").replace("; ", "\n"))
          .append("\n\n");
    }
    return text.toString();
  }

  public static CudfDocument read(byte[] bytes, ReadOptions options) {
    return CudfReader.read(new ByteArrayInputStream(bytes), "in", options);
  }

  public static Problem problem(String text) {
    return read(text.getBytes(UTF_8), ReadOptions.DEFAULT).problem();
  }

  public static Task task(Problem problem, String criteria) {
    return new Task(problem, Criteria.parse(criteria), SearchOptions.DEFAULT, new StopSignal());
  }

  public static SolveResult solve(Problem problem, String criteria) {
    return task(problem, criteria).solve(SolveListener.SILENT);
  }

  /** The measures with commas between, or FAIL. */
  public static String measures(SolveResult answer) {
    return answer instanceof SolveResult.Solved solved
        ? solved.measures().stream()
            .map(measure -> measure.value().toString())
            .collect(Collectors.joining(","))
        : answer instanceof SolveResult.Impossible ? "FAIL" : answer.toString();
  }

  /** The sorted solution, as in "a 1, b 2". */
  public static String installed(Problem problem, String criteria) {
    SolveResult.Solved solved =
        assertInstanceOf(SolveResult.Solved.class, solve(problem, criteria));
    return solved.installation().sorted(problem.universe()).stream()
        .map(problem.universe()::label)
        .collect(Collectors.joining(", "));
  }

  public static List<Broken> broken(Problem repository) {
    BitSet all = new BitSet();
    all.set(0, repository.universe().size());
    return Breakage.find(task(repository, "none"), all, SolveListener.SILENT);
  }
}
