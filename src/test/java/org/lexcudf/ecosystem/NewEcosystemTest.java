package org.lexcudf.ecosystem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lexcudf.LockReport;
import org.lexcudf.PlanReport;
import org.lexcudf.Questions;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Scope;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.operation.ExportFormat;
import org.lexcudf.operation.Operations;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Toys;
import org.lexcudf.testing.checkers.ExplanationChecker;

/** {@link Toys} needs only its own few classes to be solved, explained, exported and locked. */
class NewEcosystemTest {
  private static final String SHOP =
      """
      toys
      glider 1*
      kite 1 ; outdoes glider ; needs wind if tail&string
      würfel 1 ; shuns kite if tail
      tail 1
      tail 2
      string 1
      """;

  private static Operations installing(String text, String lock, String... names) {
    Inputs inputs =
        Documents.inputs(
            Source.ofText("toys", text),
            List.of(),
            lock == null ? null : Source.ofText("lock", lock),
            Map.of());
    assertTrue(new Toys().recognises(inputs.first()));
    Document document = Ecosystems.load(new Toys(), inputs, Threads.usual()).document(Scope.ANY);
    RequestText request = RequestText.NONE.with(RequestText.Part.INSTALL, List.of(names));
    return Documents.operations(new RequestParser(document, false).replacing(request), null)
        .followingLock(RequestText.NONE);
  }

  private static PlanReport plan(String... names) {
    return new Questions(installing(SHOP, null, names)).plan();
  }

  @Test
  void aPlanReplacesOneNameByAnother() {
    PlanReport plan = plan("kite");
    assertTrue(
        plan.toString().startsWith("install    kite    v1\nreplace    glider  v1  -> kite v1\n"),
        plan::toString);
    assertEquals("replace glider v1 -> kite v1", plan.causes().get(0).action().toString());
    assertEquals("kite v1 outdoes glider v1", plan.causes().get(0).reason());
    assertTrue(plan.toJson().matches("(?s).*\"action\": \"replace\".*\"replacedBy\".*\"kite\".*"));
  }

  @Test
  void anArgumentHasItsVerbsAndConditions() {
    assertTrue(
        plan("kite", "tail", "string")
            .toString()
            .contains(
                "kite v1, if tail v1..v2 is installed and string v1 is installed, needs wind"));
    assertTrue(
        plan("kite", "tail", "würfel")
            .toString()
            .contains("würfel v1, if tail v1..v2 is installed, shuns kite"));
  }

  @Test
  void aFixNamesAnotherVersion() {
    Operations asked = installing("toys\nkite 1\nkite 2 ; needs wind\n", null, "kite = v2");
    String refusal = new Questions(asked).plan().toString();
    assertTrue(refusal.contains("--install 'kite = v1'"), refusal);
  }

  @Test
  void aLockIsMadeAndAddedTo() {
    Operations first = installing(SHOP, null, "würfel");
    LockReport locked = new Questions(first).report(first.lock());
    assertEquals(
        Optional.of("https://toys.example/w%C3%BCrfel.box"),
        locked.files(locked.packages().get(1)).get(0).url());
    Operations second = installing(SHOP, locked.toJson(), "string");
    assertEquals(1, new Questions(second).plan().causes().size());
    assertEquals(
        List.of("glider", "string", "würfel"),
        Lists.transform(
            new Questions(second).report(second.lock()).packages(), LockReport.Entry::name));
  }

  @Test
  void randomBoxesAgreeWithBruteForce() {
    int refuted = 0;
    for (int seed = 0; seed < 400; seed++) {
      String text = randomToys(Scenarios.seeded(seed));
      Operations operations = installing(text, null, "a", "b");
      String best = best(Toys.parse(text));
      assertEquals(best, Documents.measures(operations.solve()), text);
      assertEquals(
          best.equals("FAIL"),
          Documents.solve(Documents.problem(operations.encode(ExportFormat.CUDF)), "none")
                  .solution()
              == null,
          text);
      assertFalse(new Questions(operations).plan().toJson().isEmpty());
      if (operations.plan() instanceof Refutation refutation) {
        new ExplanationChecker(refutation.problem().universe()).check(refutation);
        refuted++;
      }
    }
    assertTrue(refuted > 40 && refuted < 360, refuted + " refuted");
  }

  private static String randomToys(Random random) {
    Supplier<String> name = () -> Character.toString('a' + random.nextInt(5));
    StringBuilder text = new StringBuilder("toys\n");
    for (char toy = 'a'; toy <= 'e'; toy++) {
      for (int version = 1; version <= 2; version++) {
        text.append(toy)
            .append(' ')
            .append(version)
            .append(version == 1 && random.nextInt(3) == 0 ? "*" : "");
        for (int rules = 2 + random.nextInt(3); rules > 0; rules--) {
          text.append(List.of(" ; needs ", " ; shuns ", " ; needs f|").get(random.nextInt(3)))
              .append(name.get());
          text.append(
              List.of("", " if " + name.get(), " if " + name.get() + "&" + name.get())
                  .get(random.nextInt(3)));
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static String best(List<Toys.Toy> toys) {
    return Sets.powerSet(Set.copyOf(toys)).stream()
        .map(List::copyOf)
        .filter(
            box ->
                Lists.transform(box, Toys.Toy::name).containsAll(List.of("a", "b"))
                    && box.stream().allMatch(toy -> toy.fitsIn(box)))
        .map(
            box ->
                toys.stream()
                        .filter(
                            toy ->
                                toy.installed()
                                    && !Lists.transform(box, Toys.Toy::name).contains(toy.name()))
                        .count()
                    + ","
                    + box.size())
        .min(Comparator.naturalOrder())
        .orElse("FAIL");
  }
}
