package org.lexcudf.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Check;

/** The verdict on an answer. */
public record CheckText(Check check, Criteria criteria) implements Rendering {
  private static final int FAULTS_SHOWN = 20;

  @Override
  public boolean isYes() {
    return check.isValid();
  }

  @Override
  public String text(Palette palette) {
    List<String> lines =
        new ArrayList<>(check.faults().subList(0, Math.min(check.faults().size(), FAULTS_SHOWN)));
    if (check.faults().size() > FAULTS_SHOWN) {
      lines.add("and " + (check.faults().size() - FAULTS_SHOWN) + " more faults");
    }
    if (check.isValid() && check.installation() == null) {
      lines.add("the answer is FAIL, and the problem has no solution");
    } else if (check.isValid()) {
      Streams.zip(
              criteria.terms().stream(),
              check.values().stream(),
              (term, value) -> term.label() + " = " + value)
          .forEachOrdered(lines::add);
    }
    return Texts.join(
        Lists.asList(
            check.isValid() ? "valid" : "invalid",
            lines.stream().map(line -> "  " + line).toArray(String[]::new)));
  }

  @Override
  public String json() {
    return Json.check(check, criteria);
  }
}
