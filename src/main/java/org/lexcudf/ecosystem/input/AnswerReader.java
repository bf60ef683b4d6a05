package org.lexcudf.ecosystem.input;

import org.lexcudf.cudf.read.SolutionReader;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Answer;

/** Reads what some solver answered. Any ecosystem's answer may be in CUDF, which is the default. */
public class AnswerReader {
  public Answer read(Source answer, Universe universe) {
    return SolutionReader.read(answer.stream(), answer.name(), universe);
  }
}
