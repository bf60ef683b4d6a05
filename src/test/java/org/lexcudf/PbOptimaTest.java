package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Balances;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;

/** The questions about all of a file's optima, through the API and the command line. */
class PbOptimaTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);
  private static final List<String> STRATEGIES =
      List.of("core", "iterative", "aggregate", "rescale", "portfolio");

  /** Three strata of beliefs that conflict. The two optima have 4, not 3, and one of 1 and 2. */
  private static final String STRATA =
      "h -1 -2 0\no1 1 1 2 0\no2 1 -3 0\no3 1 3 0\no3 1 3 4 0\no3 1 1 0\no3 1 2 0\n";

  /** Signed variables, each with a weight. */
  @SuppressWarnings("ArrayRecordComponent") // Two sums are never compared.
  private record Sum(int[] literals, long[] weights) {
    static Sum random(Random random, int variables, int size) {
      int[] literals =
          random.ints(size, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
      return new Sum(literals, random.longs(size, 1, random.nextBoolean() ? 2 : 4).toArray());
    }

    long valueIn(int bits) {
      return IntStream.range(0, literals.length)
          .mapToLong(i -> isTrue(literals[i], bits) ? weights[i] : 0)
          .sum();
    }

    String opb() {
      return IntStream.range(0, literals.length)
          .mapToObj(i -> "+" + weights[i] + " " + written(literals[i]))
          .collect(Collectors.joining(" "));
    }
  }

  /** An OPB file, which may declare variables that it does not use. */
  private record Case(
      int variables,
      Map<Sum, Integer> constraints,
      List<Sum> objectives,
      String kind,
      List<Long> weights) {
    static Case random(Random random, String kind) {
      int variables = 3 + random.nextInt(6);
      Map<Sum, Integer> constraints = new LinkedHashMap<>();
      for (int count = random.nextInt(2 * variables); count > 0; count--) {
        constraints.put(Sum.random(random, variables, 3), random.nextInt(5) == 0 ? 3 : 1);
      }
      int count = random.nextInt(3) + (kind.equals("lex") ? 0 : 1);
      List<Sum> objectives =
          Stream.generate(() -> Sum.random(random, variables, 4)).limit(count).toList();
      LongStream weights = random.longs(count, kind.equals("owr") ? 1 : 0, 4);
      return new Case(
          variables,
          constraints,
          objectives,
          kind,
          kind.matches("lex|front")
              ? List.of()
              : weights.boxed().sorted(Comparator.reverseOrder()).toList());
    }

    String text() {
      StringBuilder text =
          new StringBuilder(
              "* #variable= " + variables + " #constraint= " + constraints.size() + "\n");
      objectives.forEach(sum -> text.append("min: " + sum.opb() + ";\n"));
      constraints.forEach((sum, degree) -> text.append(sum.opb() + " >= " + degree + ";\n"));
      return text.toString();
    }

    List<Integer> optima() {
      List<Integer> models =
          IntStream.range(0, 1 << variables)
              .filter(
                  bits ->
                      constraints.entrySet().stream()
                          .allMatch(each -> each.getKey().valueIn(bits) >= each.getValue()))
              .boxed()
              .toList();
      List<long[]> costs = Lists.transform(models, this::costs);
      return Balances.optimal(kind, List.copyOf(costs), weights).stream()
          .mapToObj(models::get)
          .toList();
    }

    long[] costs(int bits) {
      return objectives.stream().mapToLong(sum -> sum.valueIn(bits)).toArray();
    }

    String valueLine(int bits) {
      return IntStream.rangeClosed(1, variables)
          .mapToObj(variable -> (isTrue(variable, bits) ? " x" : " -x") + variable)
          .collect(Collectors.joining("", "v", ""));
    }

    Ran run(String strategy, String... options) {
      List<String> words = Lists.newArrayList("pb", "-", "--combine", kind);
      if (!weights.isEmpty()) {
        words.add("--weights=" + Joiner.on(',').join(weights));
      }
      words.addAll(List.of(options));
      if (!kind.equals("front")) {
        words.add("--strategy=" + strategy);
      }
      return Cli.run(text(), words.toArray());
    }

    PbInstance instance() {
      return PbInstance.parse(text())
          .combining(
              PbInstance.Combination.valueOf(Ascii.toUpperCase(kind)), Longs.toArray(weights));
    }
  }

  private static boolean isTrue(int literal, int bits) {
    return ((bits >> (Math.abs(literal) - 1) & 1) == 1) == (literal > 0);
  }

  private static String written(int literal) {
    return (literal < 0 ? "~x" : "x") + Math.abs(literal);
  }

  private static List<String> valueLines(Ran ran) {
    return ran.out().lines().filter(line -> line.startsWith("v")).sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lex", "tchebycheff", "leximax", "owr", "front"})
  void theOptimaAndWhatTheyEntailAreThoseOfBruteForce(String kind) {
    int entailed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      Case asked = Case.random(random, kind);
      String strategy = STRATEGIES.get(seed % STRATEGIES.size());
      String context = "seed " + seed + "\n" + asked.text();
      List<String> optima = asked.optima().stream().map(asked::valueLine).sorted().toList();
      assertEquals(optima, valueLines(asked.run(strategy, "--all").succeeded()), context);

      int[] literals = Sum.random(random, asked.variables(), 1 + random.nextInt(2)).literals();
      String clause =
          Arrays.stream(literals).mapToObj(PbOptimaTest::written).collect(Collectors.joining(" "));
      List<String> against =
          asked.optima().stream()
              .filter(bits -> Arrays.stream(literals).noneMatch(literal -> isTrue(literal, bits)))
              .map(asked::valueLine)
              .toList();
      Ran ran = asked.run(strategy, "--entails", clause);
      assertEquals(against.isEmpty() ? 0 : 1, ran.status(), context + clause);
      assertEquals(ran.status(), valueLines(ran).size(), context + clause);
      assertTrue(against.containsAll(valueLines(ran)), context + clause);
      entailed += against.isEmpty() ? 1 : 0;

      checkApi(asked, optima, clause, against);
    }
    assertTrue(entailed > SEEDS / 5 && entailed < SEEDS * 4 / 5, entailed + " entailed");
  }

  private static void checkApi(
      Case asked, List<String> optima, String clause, List<String> against) {
    Solver solver = Solver.create();
    List<PbModel> listed = new ArrayList<>();
    solver.listOptima(asked.instance(), listed::add);
    assertEquals(optima, listed.stream().map(PbModel::toString).sorted().toList());

    PbResult result = solver.solvePb(asked.instance());
    long points = listed.stream().map(PbModel::values).distinct().count();
    assertEquals(
        asked.kind().equals("front") ? points : Math.min(points, 1), result.models().size());
    assertTrue(listed.containsAll(result.models()) && result.stop().isEmpty());

    Optional<PbModel> counterexample = solver.counterexample(asked.instance(), clause);
    assertEquals(against.isEmpty(), counterexample.isEmpty());
    counterexample.ifPresent(
        model -> {
          assertTrue(against.contains(model.toString()));
          assertTrue(Stream.of(clause.split(" ", -1)).noneMatch(model::isTrue));
        });
  }

  @ParameterizedTest
  @CsvSource({"1 2, 0", "-1 -2 0, 0", "-3, 0", "4, 0", "1, 1", "3 -4, 1", "5, 2", "x1, 2", "0, 2"})
  void strataGiveLexicographicInference(String clause, int status) {
    assertEquals(status, Cli.run(STRATA, "pb", "-", "--entails", clause).status());
  }

  @Test
  void namesAreLiteralsAndAMisspeltOneIsRefused() {
    String file = "min: +1 left +2 right;\n+1 left +1 right >= 1;\n";

    Cli.run(file, "pb", "-", "--entails", "-right").succeeded();
    assertEquals(
        "lexcudf: \"~rihgt\" is no literal of the file\nDid you mean right?\n",
        Cli.run(file, "pb", "-", "--entails", "~rihgt").err());
  }

  @Test
  void aReceiverCanEndAListThatWouldNotEnd() {
    List<PbModel> models = new ArrayList<>();
    Solver.create()
        .listOptima(
            PbInstance.parse("p cnf 200 1\n1 2 0\n"),
            model -> models.add(model) && models.size() < 50);

    assertEquals(50, Set.copyOf(models).size());
  }

  @Test
  void aListThatIsCancelledDoesNotPassForComplete() {
    AtomicInteger count = new AtomicInteger();
    Solver solver = Solver.create().withCancellation(() -> count.get() > 10);

    StoppedException stopped =
        assertThrows(
            StoppedException.class,
            () ->
                solver.listOptima(
                    PbInstance.parse("p cnf 200 1\n1 2 0\n"),
                    model -> count.incrementAndGet() > 0));
    assertEquals(Stop.CANCELLATION, stopped.stop());
  }

  /** Seating eight pigeons of nine is easy, and proving that best is not. */
  @ParameterizedTest
  @ValueSource(strings = {"--all", "--entails=1"})
  void aModelThatIsNotProvenOptimalIsNeverShownAsOne(String option) {
    StringBuilder file = new StringBuilder();
    for (int pigeon = 0; pigeon < 9; pigeon++) {
      file.append("1 ")
          .append(Joiner.on(' ').join(ContiguousSet.closed(8 * pigeon + 1, 8 * pigeon + 8)));
      file.append(" 0\n");
      for (int seat = 8 * pigeon + 1; seat <= 8 * pigeon + 8; seat++) {
        for (int rival = seat - 8; rival > 0; rival -= 8) {
          file.append("h -" + seat + " -" + rival + " 0\n");
        }
      }
    }
    Ran ran = Cli.run(file.toString(), "pb", "-", option, "--strategy=core", "--timeout=50c");

    assertEquals(3, ran.status(), ran.toString());
    assertTrue(ran.out().endsWith("s UNKNOWN\n") && valueLines(ran).isEmpty(), ran.out());
  }
}
