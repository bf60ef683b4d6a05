package org.lexcudf.report.text;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.List;
import org.lexcudf.base.Joined;
import org.lexcudf.explain.Check;
import org.lexcudf.report.words.FaultSentences;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.report.words.Texts;

/** The verdict on an answer. */
public record CheckText(Check check) {
  private static final int FAULTS_SHOWN = 20;

  /** A sentence for each fault. */
  public List<String> faults() {
    FaultSentences sentences = new FaultSentences(Labels.of(check.task().document()));
    return check.faults().stream().map(sentences::sentence).toList();
  }

  public String text() {
    List<String> lines = Lists.newArrayList(check.isValid() ? "valid" : "invalid");
    details().forEach(line -> lines.add("  " + line));
    return Texts.join(lines);
  }

  private List<String> details() {
    List<String> faults = faults();
    if (faults.size() > FAULTS_SHOWN) {
      String more = "and " + Texts.counted(faults.size() - FAULTS_SHOWN, "more fault");
      return Joined.lists(faults.subList(0, FAULTS_SHOWN), List.of(more));
    } else if (!faults.isEmpty()) {
      return faults;
    } else if (check.installation() == null) {
      return List.of("the answer is FAIL, and the problem has no solution");
    }
    return Streams.zip(
            check.task().criteria().terms().stream(),
            check.values().stream(),
            (term, value) -> MeasureText.title(term) + " = " + value)
        .toList();
  }
}
