package org.lexcudf.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.engine.Engine;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.slice.Slicer;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;

class ProjectionTest {
  @Test
  void modelsAreExactlyTheSolutions() {
    for (int seed = 0; seed < 300; seed++) {
      Scenario scenario = Scenarios.random(Scenarios.seeded(seed), 8);
      Problem problem = scenario.problem();
      Projection projection =
          Projection.of(Slicer.whole(problem, new StopSignal()), Criteria.NONE, new StopSignal());
      Engine engine = Engine.of(projection.pb(), new StopSignal());
      for (List<Scenario.Pkg> state : scenario.states().toList()) {
        BitSet members = new BitSet();
        state.forEach(pkg -> members.set(scenario.packages().indexOf(pkg)));
        int[] fixed =
            IntStream.range(0, 8)
                .map(pkg -> projection.literalOf(pkg) ^ (members.get(pkg) ? 0 : 1))
                .toArray();
        boolean valid = scenario.isSolution(state);
        assertEquals(valid, engine.solve(fixed), "seed " + seed + " " + state);
        assertEquals(
            valid,
            Documents.faults(problem, new Installation(members)).isEmpty(),
            "seed " + seed + " " + state);
      }
    }
  }

  @Test
  void sizeIsNearlyLinearInTheVersionsOfAName() {
    assertTrue(literalCount(1000) < 13 * literalCount(100));
  }

  private static int literalCount(int versions) {
    StringBuilder text = new StringBuilder();
    for (int v = 1; v <= versions; v++) {
      text.append(
          Documents.text(
              "a #; depends: b >= #, b != #, f <= #; conflicts: a / b #; conflicts: b > #, f; provides: f = #"
                  .replace("#", "" + v)));
    }
    Problem problem = Documents.problem(text + "request: \ninstall: a\nupgrade: b\n");
    Criteria criteria = Criteria.parse("trendy,-changed,-lag");
    PbProblem pb =
        Projection.of(Slicer.slice(problem, criteria, new StopSignal()), criteria, new StopSignal())
            .pb();
    return pb.clauseStart(pb.clauseCount());
  }

  @Test
  void constraintsNameTheirFacts() {
    Problem problem =
        Documents.problem(
            Documents.text(
                "a 1; depends: b, x / b 1; conflicts: y, a; installed: true; keep: version / request; install: a; remove: q, b"));
    PbProblem pb = Projection.traced(Slicer.whole(problem, new StopSignal()), new StopSignal());
    assertEquals(
        Set.of(
            new Fact(Fact.Kind.INSTALL, 0, 0),
            new Fact(Fact.Kind.REMOVE, 0, 1),
            new Fact(Fact.Kind.KEEP, 1, 0),
            new Fact(Fact.Kind.DEPENDS, 0, 0),
            new Fact(Fact.Kind.DEPENDS, 0, 1),
            new Fact(Fact.Kind.CONFLICTS, 1, 1)),
        IntStream.range(0, pb.clauseCount())
            .mapToObj(clause -> FactTags.fact(pb.clauseTag(clause)))
            .collect(Collectors.toSet()));
  }
}
