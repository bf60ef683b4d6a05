package org.lexcudf.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.Solver;
import org.lexcudf.base.InputException;
import org.lexcudf.benchmarks.results.Attempt;
import org.lexcudf.benchmarks.results.Consensus;
import org.lexcudf.benchmarks.results.Margin;
import org.lexcudf.benchmarks.results.ResultRow;
import org.lexcudf.benchmarks.results.ResultsFile;
import org.lexcudf.benchmarks.results.Votes;
import org.lexcudf.benchmarks.results.VotesFile;
import org.lexcudf.testing.Scenarios;

class RankTest {
  private static final String HEADER =
      "problem,criteria,solver,status,measures,expected,seconds,points";

  @TempDir Path directory;

  /** Every relation in which each pair is preferred one way, the other way, or indifferent. */
  private static List<boolean[][]> relations(int size) {
    List<boolean[][]> relations = new ArrayList<>();
    for (int code = 0; code < IntMath.pow(3, size * (size - 1) / 2); code++) {
      boolean[][] prefers = new boolean[size][size];
      int rest = code;
      for (int x = 0; x < size; x++) {
        for (int y = 0; y < x; y++, rest /= 3) {
          prefers[x][y] = rest % 3 == 1;
          prefers[y][x] = rest % 3 == 2;
        }
      }
      relations.add(prefers);
    }
    return relations;
  }

  private static boolean isIntervalOrder(boolean[][] p) {
    Set<Integer> all = ContiguousSet.closedOpen(0, p.length);
    return Sets.cartesianProduct(all, all, all, all).stream()
        .allMatch(
            four -> {
              int x = four.get(0);
              int y = four.get(1);
              int z = four.get(2);
              int t = four.get(3);
              return !(p[x][y] && !p[y][z] && !p[z][y] && p[z][t]) || p[x][t];
            });
  }

  /** Nothing if the order goes against a unanimous vote. */
  private static OptionalInt distance(boolean[][] order, List<boolean[][]> voters) {
    int total = 0;
    for (int x = 0; x < order.length; x++) {
      for (int y = 0; y < x; y++) {
        Set<Integer> views = new HashSet<>();
        int own = Boolean.compare(order[x][y], order[y][x]);
        for (boolean[][] voter : voters) {
          int view = Boolean.compare(voter[x][y], voter[y][x]);
          views.add(view);
          total += Math.abs(own - view);
        }
        if (views.size() == 1 && !views.contains(own)) {
          return OptionalInt.empty();
        }
      }
    }
    return OptionalInt.of(total);
  }

  private static Votes votes(List<boolean[][]> voters, int size) {
    List<Integer> all = ContiguousSet.closedOpen(0, size).asList();
    return new Votes(
        Lists.transform(all, x -> "s" + x),
        voters.size(),
        Lists.transform(
            all,
            x -> Lists.transform(all, y -> (int) voters.stream().filter(p -> p[x][y]).count())));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 10", "3, 60", "4, 150", "5, 20"})
  void theConsensusIsThatOfBruteForce(int size, int seeds) {
    List<boolean[][]> relations = relations(size);
    List<boolean[][]> orders = relations.stream().filter(RankTest::isIntervalOrder).toList();
    for (int seed = 0; seed < seeds; seed++) {
      Random random = Scenarios.seeded(seed);
      List<boolean[][]> pool = seed % 3 == 2 ? relations : orders;
      List<boolean[][]> voters =
          Stream.generate(() -> Scenarios.pick(random, pool)).limit(1 + random.nextInt(6)).toList();
      Votes votes = votes(voters, size);
      OptionalInt least =
          orders.stream().flatMapToInt(order -> distance(order, voters).stream()).min();
      if (least.isEmpty()) {
        assertThrows(InputException.class, () -> new Consensus(votes, Solver.create(), 1));
        continue;
      }
      List<boolean[][]> optima =
          orders.stream().filter(order -> distance(order, voters).equals(least)).toList();
      // With a count that ends at once, what holds in all of them has to come from entailment.
      for (int mostCounted : List.of(Consensus.MOST_COUNTED, 1)) {
        Consensus consensus = new Consensus(votes, Solver.create(), mostCounted);
        String context = "seed " + seed + " " + votes;
        assertEquals(least.getAsInt(), consensus.distance().intValueExact(), context);
        assertEquals(
            "optimal orders: " + (optima.size() > mostCounted ? "more than 1" : optima.size()),
            consensus.summary().get(1),
            context);
        assertEquals(undominated(optima, size), consensus.undominated(), context);
        checkPicture(consensus.dot(), optima, size);
      }
    }
  }

  private static List<String> undominated(List<boolean[][]> optima, int size) {
    return IntStream.range(0, size)
        .filter(y -> optima.stream().flatMap(Arrays::stream).noneMatch(row -> row[y]))
        .mapToObj(y -> "s" + y)
        .toList();
  }

  /** The paths are an optimal order, and the solid edges are in all of them. */
  private static void checkPicture(String dot, List<boolean[][]> optima, int size) {
    boolean[][] paths = new boolean[size][size];
    Matcher edge = Pattern.compile("s(\\d) -> s(\\d)(.*);").matcher(dot);
    while (edge.find()) {
      int x = Integer.parseInt(edge.group(1));
      int y = Integer.parseInt(edge.group(2));
      paths[x][y] = true;
      assertEquals(optima.stream().allMatch(order -> order[x][y]), edge.group(3).isEmpty(), dot);
    }
    for (int middle = 0; middle < size; middle++) {
      for (boolean[] row : paths) {
        for (int y = 0; y < size; y++) {
          row[y] |= row[middle] && paths[middle][y];
        }
      }
    }
    assertTrue(optima.stream().anyMatch(order -> Arrays.deepEquals(order, paths)), dot);
  }

  private Path file(String... lines) throws IOException {
    return Files.write(directory.resolve("in"), List.of(lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a better answer beats a quicker one   # valid,0,,9.00,1   # valid,1,,0.10,2    # 0         # a
          a time beyond the margin              # valid,0,,1.00,1   # valid,0,,1.26,1    # 20%+0.05s # a
          a time at the margin                  # valid,0,,1.00,1   # valid,0,,1.25,1    # 20%+0.05s # neither
          no margin                             # valid,0,,1.01,1   # valid,0,,1.00,1    # 0         # b
          a quick crash is no merit             # crash,,,0.10,4    # timeout,,,60.00,4  # 0         # neither
          FAIL where nobody has a solution      # fail,FAIL,,9.00,4 # crash,,,0.10,4     # 0         # a
          the quicker of two such               # fail,FAIL,,9.00,4 # fail,FAIL,,1.00,4  # 0         # b
          FAIL where a solution is expected     # fail,FAIL,0,1.00,4 # timeout,,0,60.00,4 # 0        # neither
          no answer beats an invalid one        # invalid,,,0.10,6  # timeout,,,60.00,4  # 0         # b
          """)
  void aProblemPrefers(String rule, String first, String second, String margin, String winner)
      throws IOException {
    Path results = file(HEADER, "p,c,a," + first, "p,c,b," + second);
    Votes votes = ResultRow.votes(ResultsFile.read(results), Margin.parse(margin));

    assertEquals(
        List.of(winner.equals("a") ? 1 : 0, winner.equals("b") ? 1 : 0),
        List.of(votes.preferring(0, 1), votes.preferring(1, 0)),
        rule);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# c/a b\t0\t2/c\t1\t0",
        "\"a b\";0;2,0/c;1;0;",
        "a b,0,2//c,1,0",
        "\"a b\"  0 2/c 1 0"
      })
  void votesAreReadAsSpreadsheetsSaveThem(String lines) throws IOException {
    assertEquals(
        new Votes(List.of("a b", "c"), 3, List.of(List.of(0, 2), List.of(1, 0))),
        VotesFile.read(file(lines.split("/", -1)), 3));
  }

  @Test
  void resultsAreReadBackAsTheyWereWritten() throws IOException {
    List<ResultRow> rows =
        List.of(
            new ResultRow(
                "a \"b\",\nc",
                "-new,+sum(x)",
                "=s",
                Attempt.Status.VALID,
                "1,-2",
                "",
                new BigDecimal("0.25"),
                1));

    assertEquals(rows, ResultsFile.read(file(ResultsFile.write(rows))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a 0 1/b 1     # :2:1: a row needs a name and a count for each of the 2 rows
          a 0 x/b 1 0   # :1:1: "x" is no number of voters
          a 1 1/b 1 0   # :1:1: no voter can prefer a solver to itself
          a 0 2/b 2 0   # :2:1: 4 voters decide between this solver and "a", but there are only 3
          a 0 1.000/b 1 0 # :1:1: the mark in "1.000" may group thousands
          a 0 1/a 1 0   # :2:1: there is a row for "a" already
          """)
  void aFaultInTheVotesIsRefusedWithItsPlace(String lines, String message) throws IOException {
    Path votes = file(lines.split("/", -1));
    String refusal =
        assertThrows(InputException.class, () -> VotesFile.read(votes, 3)).getMessage();

    assertTrue(refusal.contains(message), refusal);
  }
}
