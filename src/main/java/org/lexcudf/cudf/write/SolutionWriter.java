package org.lexcudf.cudf.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/** The text of an answer. */
public final class SolutionWriter {
  private static final int USUAL_STANZA_LENGTH = 80;

  private record Stanza(String name, long version) implements Comparable<Stanza> {
    @Override
    public int compareTo(Stanza other) {
      int byName = name.compareTo(other.name);
      return byName != 0 ? byName : Long.compare(version, other.version);
    }
  }

  private SolutionWriter() {}

  /** The whole final installation, sorted, under the given lines of comment. */
  public static String solution(Universe universe, Installation solution, List<String> comments) {
    List<Stanza> packages = new ArrayList<>();
    for (int pkg : solution.packages()) {
      packages.add(new Stanza(CudfSpelling.name(universe, pkg), universe.version(pkg)));
    }
    Collections.sort(packages);
    StringBuilder text = new StringBuilder(USUAL_STANZA_LENGTH * packages.size());
    for (String comment : comments) {
      text.append("# ").append(Printable.of(comment)).append('\n');
    }
    for (Stanza pkg : packages) {
      text.append("package: ").append(pkg.name()).append("\nversion: ").append(pkg.version());
      text.append("\ninstalled: true\n\n");
    }
    return text.toString();
  }

  /** Callers look for the verdict on line 1, so the reason comes after it. */
  public static String failure(List<String> reason) {
    StringBuilder text = new StringBuilder("FAIL\n");
    reason.forEach(line -> text.append(Printable.of(line)).append('\n'));
    return text.toString();
  }
}
