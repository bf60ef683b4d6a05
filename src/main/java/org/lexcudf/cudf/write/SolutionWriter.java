package org.lexcudf.cudf.write;

import java.util.List;
import java.util.Map;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/** The text of an answer. */
public final class SolutionWriter {
  private static final int USUAL_STANZA_LENGTH = 80;

  private SolutionWriter() {}

  /** The whole final installation, sorted, under the given lines of comment. */
  public static String solution(Universe universe, Installation solution, List<String> comments) {
    Map<String, List<Integer>> packages = CudfSpelling.sorted(universe, solution);
    StringBuilder text = new StringBuilder(USUAL_STANZA_LENGTH * packages.size());
    for (String comment : comments) {
      text.append("# ").append(Printable.of(comment)).append('\n');
    }
    packages.forEach(
        (name, versions) ->
            versions.forEach(
                pkg ->
                    text.append("package: ")
                        .append(name)
                        .append("\nversion: ")
                        .append(universe.version(pkg))
                        .append("\ninstalled: true\n\n")));
    return text.toString();
  }

  /** Callers look for the verdict on line 1, so the reason comes after it. */
  public static String failure(List<String> reason) {
    StringBuilder text = new StringBuilder("FAIL\n");
    for (String line : reason) {
      text.append(Printable.of(line)).append('\n');
    }
    return text.toString();
  }
}
