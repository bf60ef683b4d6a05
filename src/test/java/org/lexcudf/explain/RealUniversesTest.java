package org.lexcudf.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.cudf.Item;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;
import org.lexcudf.testing.debian.ControlFiles;

/** Checks explanations on a large package list, and on the files of {@code -Duniverses}. */
class RealUniversesTest {
  @Test
  void onAGeneratedDistribution() {
    check(
        new ByteArrayInputStream(
            ControlFiles.distribution(Scenarios.seeded(0), 20_000).getBytes(UTF_8)),
        "Packages");
  }

  @TestFactory
  Stream<DynamicTest> onTheGivenFiles() {
    return Splitter.on(',')
        .omitEmptyStrings()
        .splitToStream(System.getProperty("universes", ""))
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file,
                    () ->
                        check(new ByteArrayInputStream(Files.readAllBytes(Path.of(file))), file)));
  }

  private static void check(InputStream input, String name) {
    Document document =
        Ecosystems.read(new Inputs(new Source(name, input, null)), ReadOptions.defaults());
    Universe universe = document.problem().universe();
    ExplanationChecker checker = new ExplanationChecker(universe);
    Random random = Scenarios.seeded(0);
    int wanted = Integer.getInteger("seeds", 400) / 20;
    int refuted = 0;
    for (int tries = 0; refuted < wanted && tries < 20 * wanted; tries++) {
      Task task =
          Documents.operations(document.replacing(troublesome(universe, random)), "paranoid")
              .task();
      if (task.with(Criteria.NONE).solve(SolveListener.SILENT) instanceof SolveResult.Impossible) {
        checker.check(Refutation.of(task));
        refuted++;
      }
    }
    assertEquals(wanted, refuted);
    Breakage breakage =
        Documents.operations(document, "none").installable(Optional.empty(), false).parts().get("");
    new ExplanationChecker(breakage.document().problem().universe()).check(breakage);
  }

  /** Installs a package, and sets the request against something that it leads to. */
  private static Request troublesome(Universe universe, Random random) {
    int top = random.nextInt(universe.size());
    int reached = top;
    for (int depth = random.nextInt(5); depth >= 0; depth--) {
      reached = related(universe, reached, Property.DEPENDS, random);
    }
    int rival = related(universe, reached, Property.CONFLICTS, random);
    CudfLookup lookup = new CudfLookup(universe);
    IntFunction<Requirement> anyVersion =
        pkg -> lookup.requirement(List.of(Item.any(CudfSpelling.name(universe, pkg))));
    if (rival == reached) {
      return new Request(
          List.of(anyVersion.apply(top)), List.of(anyVersion.apply(reached)), List.of());
    }
    Item exactly =
        new Item(CudfSpelling.name(universe, rival), Relation.EQUAL, universe.version(rival));
    return new Request(
        List.of(anyVersion.apply(top), lookup.requirement(List.of(exactly))), List.of(), List.of());
  }

  private static int related(Universe universe, int pkg, Property relation, Random random) {
    int[] matches = universe.matches(pkg, relation).allPackages().stream().toArray();
    return matches.length == 0 ? pkg : matches[random.nextInt(matches.length)];
  }
}
