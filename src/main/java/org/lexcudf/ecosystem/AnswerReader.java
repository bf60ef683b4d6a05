package org.lexcudf.ecosystem;

import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.model.Answer;
import org.lexcudf.model.Universe;

/** Reads what some solver answered. Any ecosystem's answer may be in CUDF, which is the default. */
public class AnswerReader {
  public Answer read(Source answer, Universe universe) {
    return SolutionReader.read(answer.stream(), answer.name(), universe);
  }
}
