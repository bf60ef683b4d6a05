package org.lexcudf.cli.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import com.google.common.base.Strings;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.TermMeasure;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.maxsat.reader.WDimacsReader;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PBSolverHandle;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;
import org.sat4j.pb.reader.OPBReader2012;
import org.sat4j.specs.ContradictionException;

class InterchangeTest {
  @TempDir Path directory;

  @Test
  void anExportHasOurOptimumInSat4jAndInPb() throws Exception {
    for (int seed = 0; seed < 120; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 12);
      String criteria = Yardstick.criteria(Yardstick.several(random, 2));
      String opb = run(scenario.text(), "encode", "-", criteria).succeeded().out();
      String wcnf =
          run(scenario.text(), "encode", "-", criteria, "--format=wcnf").succeeded().out();
      Optional<BigInteger> expected = Optional.empty();
      if (Documents.solve(scenario.problem(), criteria) instanceof SolveResult.Solved solved) {
        Iterator<TermMeasure> measures = solved.measures().iterator();
        expected =
            Pattern.compile("has the weight (\\S+)")
                .matcher(opb)
                .results()
                .map(weight -> new BigInteger(weight.group(1)).multiply(measures.next().value()))
                .reduce(BigInteger::add);
      }
      BigInteger offset = new BigInteger(wcnf.replaceFirst("(?s).*c add (\\S+).*", "$1"));
      assertEquals(expected, sat4j(opb, false), "seed " + seed);
      assertEquals(expected, sat4j(wcnf, true).map(offset::add), "seed " + seed);
      assertEquals(expected, pb(opb), "seed " + seed);
      assertEquals(expected, pb(wcnf).map(offset::add), "seed " + seed);
    }
  }

  private static Optional<BigInteger> pb(String file) {
    String out = run(file, "pb", "-").succeeded().out();
    Optional<BigInteger> last =
        out.lines()
            .filter(line -> line.startsWith("o "))
            .reduce((a, b) -> b)
            .map(line -> new BigInteger(line.substring(2)));
    return out.contains("s UNSATISFIABLE")
        ? Optional.empty()
        : last.or(() -> Optional.of(BigInteger.ZERO));
  }

  /** Evaluates the objective on Sat4j's model from the file's text. */
  private static Optional<BigInteger> sat4j(String file, boolean wcnf) throws Exception {
    InputStream input = new ByteArrayInputStream(file.getBytes(UTF_8));
    WeightedMaxSatDecorator maxSat = new WeightedMaxSatDecorator(SolverFactory.newDefault());
    PBSolverHandle handle =
        new PBSolverHandle(new PseudoOptDecorator(wcnf ? maxSat : SolverFactory.newDefault()));
    OptToPBSATAdapter solver = new OptToPBSATAdapter(handle);
    try {
      (wcnf ? new WDimacsReader(maxSat) : new OPBReader2012(handle)).parseInstance(input);
    } catch (ContradictionException e) {
      return Optional.empty();
    }
    if (!solver.isSatisfiable()) {
      return Optional.empty();
    }
    Set<Integer> model = Arrays.stream(solver.model()).boxed().collect(Collectors.toSet());
    String top = wcnf ? file.replaceFirst("(?s).*p wcnf \\d+ \\d+ (\\d+).*", "$1") : "";
    String objective =
        wcnf ? file : file.lines().filter(line -> line.startsWith("min:")).findFirst().orElse("");
    return Optional.of(
        Pattern.compile(wcnf ? "(?m)^(\\d+) (\\S+) 0$" : "(\\S+) x(\\d+)")
            .matcher(objective)
            .results()
            .filter(
                term ->
                    !term.group(1).equals(top)
                        && model.contains(Integer.parseInt(term.group(2))) != wcnf)
            .map(term -> new BigInteger(term.group(1)))
            .reduce(BigInteger.ZERO, BigInteger::add));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          p cnf 3 2/1 -2 0/2 0/%/0 # s SATISFIABLE/v 1 2 -3 0
          c x/p cnf 1 2/1 0 -1 0 # s UNSATISFIABLE
          p wcnf 2 3 9/9 1 2 0/3 -1 0/4 -2 0 # o 3/s OPTIMUM FOUND/v 1 -2
          p wcnf 1 2/3 1 0/4 -1 0 # o 3/s OPTIMUM FOUND/v -1
          h 1 2 0/3 -1 0/2 -2 0/5 0 # o 7/s OPTIMUM FOUND/v 01
          min: +2 x1 -3 ~x2 ;/+1 x1 +1 x2 >=1; # o -1/s OPTIMUM FOUND/v x1 -x2
          max: +5 x1 x2 +1 x3;/+1*x1 +1*x2 +1*x3 <= 2 ; # o 5/s OPTIMUM FOUND/v x1 x2 -x3
          +36893488147419103232 x1 +3 x2 +2 x3 = 36893488147419103235 ; # s SATISFIABLE/v x1 x2 -x3
          """)
  void pbReadsEachFormatAndAnswersInItsStyle(String file, String ending) {
    String out = run(file.replace('/', '\n'), "pb", "-").succeeded().out();
    assertTrue(out.endsWith(ending.replace('/', '\n') + "\n"), out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          p cnf 2 2/1 2 0 # stdin:2:6: the file ends after 1 of the 2
          p cnf 2 1/1 b 0 # stdin:2:3: expected a literal
          p cnf 2 1/1 2 # stdin:2:4: expected a literal
          -1 2 0 # stdin:1:1: expected a weight
          +1 x1 ? 1 ; # stdin:1:7: expected a term
          +1 y+1 >= 1 ; # stdin:1:4: expected a variable
          h 9999999999 0 # stdin:1:3: this number is beyond the limit
          """)
  void pbNamesThePlaceOfAFault(String file, String start) {
    Ran ran = run(file.replace('/', '\n'), "pb", "-");
    assertTrue(ran.status() == 2 && ran.err().startsWith("lexcudf: " + start), ran.toString());
  }

  @Test
  void weightsThatFormAHierarchyAreSolvedLevelByLevel() {
    assertTrue(
        run("h 1 2 0\n9 -1 0\n9 3 0\n4 -2 0\n1 -3 0\n1 1 0\n", "pb", "-")
            .out()
            .contains("hierarchy of 3 levels"));
    // 10 + 9 outweighs the rest, but 10 - 9 does not.
    assertEquals(Optional.of(BigInteger.TEN), pb("10 1 0\n9 -1 0\n2 -1 0\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"minisat+", "java -jar /usr/share/java/org.ow2.sat4j.pb.jar"})
  void anOutsideSolverReachesOurMeasures(String command) {
    Ran.require("minisat+", "sat4j");
    for (String example : List.of("criteria", "upgrade")) {
      String[] call = {
        "plan", "cudf-examples/" + example + ".cudf", "-removed,+count(solution),-lag"
      };
      assertEquals(
          run("", (Object[]) call), run("", call[0], call[1], call[2], "--pb-solver", command));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          echo s UNSATISFIABLE # though the problem has a model
          echo s OPTIMUM FOUND; echo v -x1 -x2 -x3 -x4 -x5 -x6 -x7 # not a model
          echo no licence >&2 # gave no answer; its last words were "no licence"
          """)
  void anOutsideSolverIsNotBelieved(String script, String complaint) throws IOException {
    Path solver = Files.writeString(directory.resolve("solver"), script);
    Ran ran =
        run(
            "",
            "cudf-examples/criteria.cudf",
            "-",
            "+count(solution)",
            "--pb-solver",
            "sh " + solver);
    assertTrue(
        ran.status() == 2 && ran.out().isEmpty() && ran.err().contains(complaint), ran.toString());
  }

  @Test
  void frontWritesASolutionForEachPoint() {
    String problem = "cudf-examples/upgrade.cudf";
    String json =
        run("", "front", problem, "-removed,-notuptodate", "--json", "--solutions", directory)
            .succeeded()
            .out();
    assertEquals(
        "[{\"values\":[1,1]},{\"values\":[2,0]}]",
        JsonParser.parseString(json).getAsJsonObject().get("points").toString());
    assertEquals(
        "valid\n  -removed = 2\n",
        run("", "check", problem, directory.resolve("point-2.cudf"), "-removed").out());
    assertTrue(
        run("", "front", problem, "-removed,-notuptodate", "--svg")
            .out()
            .contains("<title>2, 0</title>"));
    assertEquals(1, run("", "front", "cudf-examples/impossible.cudf").status());
    assertEquals(2, run("", "front", problem, "-removed").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      h 1 2 0/o1 3 -1 0/o2 1 -2 0/o2 1 1 0                    #                                # 0 2 # v 01
      min: 4 a 1 b;/min: 4 c 2 b;/1 a 1 b 1 c>0;              #                                # 0 4 # v -a -b c
      min: 4 a 1 b;/min: 4 c 2 b;/1 a 1 b 1 c>0;              # --combine=leximax              # 1 2 # v -a b -c
      min: 4 a 1 b;/min: 5 c 2 b;/1 a 1 b 1 c>0;              # --combine=tchebycheff --weights=1,9 # 4 0 # v a -b -c
      min: 4 a 3 b;/min: 5 c 3 b;/1 a 1 b 1 c>0;              # --combine=owr --weights=2,1    # 4 0 # v a -b -c
      min: 4 a 3 b;/min: 5 c 3 b;/1 a 1 b 1 c>0;              # --combine=owr --weights=9,1    # 3 3 # v -a b -c
      max: 2 x0 1 x1 +1/cost[1];/1 x0 1 x1 != 2;/1 cost[1]<1; #                                # 2   # v x0 -cost[1] -x1
      soft: 6 ;/[2] 1 x1 >= 1;/[3] 1 x1 1 x2 = 0;/[6] 1 x2 < 1; #                              # 2   # v -x1 -x2
      """)
  void theOtherFilesOfTheFieldAreSolved(String file, String options, String values, String model) {
    Ran ran =
        run(
            file.replace('/', '\n'),
            (Object[]) ("pb - --competition " + Strings.nullToEmpty(options)).split(" ", 0));
    assertEquals(30, ran.status(), ran.err());
    assertTrue(ran.out().endsWith("o " + values + "\ns OPTIMUM FOUND\n" + model + "\n"), ran.out());
  }

  @Test
  void aFrontHasAModelForEachPointAndCompetitionsTheirStatuses() {
    assertEquals(
        Set.of("o 4 0", "v a -b -c", "o 1 2", "v -a b -c", "o 0 4", "v -a -b c", "s OPTIMUM FOUND"),
        Set.copyOf(
            run("min: 4 a 1 b;\nmin: 4 c 2 b;\n1 a 1 b 1 c > 0;", "pb", "-", "--combine=front")
                .succeeded()
                .out()
                .lines()
                .toList()));
    assertEquals(
        20,
        run("soft: 2;\n[1] 1 a > 0;\n[1] 1 b > 0;\n1 a 1 b = 0;", "pb", "-", "--competition")
            .status());
    assertEquals(10, run("p cnf 1 1\n1 0\n", "pb", "-", "--competition").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      p cnf 2 1/e 1 2 0/1 0 # QDIMACS
      p gcnf 2 1 1          # group-oriented CNF
      Minimize/ obj: x      # the LP format
      NAME  model/ROWS      # MPS
      x1 ==> 1 x2 >= 1 ;    # reified
      c1: 1 x1 >= 1 ;       # expected a term
      """)
  void whatIsRefusedIsNamed(String file, String format) {
    Ran ran = run(file.replace('/', '\n'), "pb", "-");
    assertTrue(ran.status() == 2 && ran.err().contains(format), ran.err());
  }
}
