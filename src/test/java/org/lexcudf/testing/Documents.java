package org.lexcudf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.cudf.read.CudfDocument;
import org.lexcudf.cudf.read.CudfReader;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.cudf.CudfFormat;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.dose.DoseDialect;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Scope;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.opam.EsyDialect;
import org.lexcudf.ecosystem.opam.OpamDialect;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.SettingValues;
import org.lexcudf.model.request.Problem;
import org.lexcudf.operation.Operations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.verify.Verifier;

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
    return read(text.getBytes(UTF_8), ReadOptions.defaults()).problem();
  }

  /** For a problem that was read from CUDF. */
  public static Document document(Problem problem) {
    return new Document(
        new CudfFormat(List.of(new OpamDialect(), new DoseDialect(), new EsyDialect()))
            .ecosystem(problem.universe(), Comments.NONE),
        problem.request());
  }

  /** Reads texts in any format: the first file, and then repositories. */
  public static Document open(String first, String... repositories) {
    return open(
        Source.ofText("in", first),
        Stream.of(repositories).map(text -> Source.ofText("repo", text)).toList(),
        null);
  }

  public static Document open(Source first, List<Source> repositories, Source installed) {
    return Ecosystems.read(
        inputs(first, repositories, installed, Map.of()), ReadOptions.defaults());
  }

  public static Task task(Problem problem, String criteria) {
    return operations(document(problem), criteria).task();
  }

  /** Without criteria, those of the policy count. */
  public static Operations operations(Document document, String criteria) {
    return new Operations(
        document,
        criteria == null ? null : Criteria.parse(criteria),
        SearchOptions.DEFAULT,
        new StopSignal(),
        SolveListener.SILENT);
  }

  /** A requirement in CUDF's words, such as "a >= 2". */
  public static Requirement item(Universe universe, String text) {
    return new CudfLookup(universe).requirement(List.of(CudfReader.item(text)));
  }

  public static List<Fault> faults(Problem problem, Installation installation) {
    return Verifier.faults(problem, installation, Threads.usual());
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
        .map(pkg -> CudfSpelling.of(problem.universe(), pkg).toString())
        .collect(Collectors.joining(", "));
  }

  public static Inputs inputs(
      Source first, List<Source> repositories, Source installed, Map<String, String> environment) {
    return new Inputs(
        first, repositories, List.of(), installed, environment, Scope.ANY, null, null);
  }

  /** Sources with the lists that they are built from. */
  public static Inputs building(Source sources, List<Source> lists, SettingValues settings) {
    return new Inputs(
        sources,
        lists,
        List.of(),
        null,
        Map.of(),
        Scope.of(settings, Scope.Purpose.BUILDABLE),
        null,
        null);
  }
}
