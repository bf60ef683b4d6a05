package org.lexcudf.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.engine.Engine;
import org.lexcudf.model.request.Problem;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.project.Projection;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;
import org.lexcudf.testing.Documents;

class IncumbentTest {
  private static final Problem PROBLEM =
      Documents.problem(Documents.text("a 1; depends: b / b 1 / request; install: a"));

  /** The statuses of the solution's measures, if the search has proven no level yet. */
  private static List<String> statuses(String text, long bound) {
    Criteria criteria = Criteria.parse(text);
    StopSignal stop = new StopSignal();
    Slice slice = Slicer.slice(PROBLEM, criteria, stop);
    Projection projection = Projection.of(slice, criteria, stop);
    Engine engine = Engine.of(projection.pb(), stop);
    assertTrue(engine.solve());
    SearchProgress progress = new SearchProgress(engine.model(), 0, BigInteger.valueOf(bound));
    return Lists.transform(
        new Incumbent(slice, criteria, projection.costs(), progress, new Threads(1)).measures(),
        MeasureText::status);
  }

  @Test
  void aLevelThatMeetsItsBoundIsProven() {
    assertEquals(
        List.of("optimal", "optimal", "not proven (at least 0)"),
        statuses("-new,-removed,-changed", 2));
    assertEquals(
        List.of("not proven (at least 1)", "not proven (at least 0)"),
        statuses("-new,-removed", 1));
  }

  @Test
  void aCriterionOfWeightZeroIsNotCalledOptimal() {
    assertEquals(List.of("not optimised"), statuses("-new[0]", 0));
  }
}
