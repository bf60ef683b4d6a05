package org.lexcudf.report;

import java.util.stream.Collectors;
import org.lexcudf.report.json.Json;

/** The answers of a batch, each as one line of JSON. */
public final class JsonLines {
  private JsonLines() {}

  public static String of(Rendering answer) {
    return withoutLayout(answer.json());
  }

  /** The answer where a single run would fail with this message and exit status. */
  public static String ofError(String message, int exitStatus) {
    return withoutLayout(Json.error(message, exitStatus));
  }

  /** A line break within a string is always escaped, so each real one is only layout. */
  private static String withoutLayout(String json) {
    return json.lines().map(String::stripLeading).collect(Collectors.joining("", "", "\n"));
  }
}
