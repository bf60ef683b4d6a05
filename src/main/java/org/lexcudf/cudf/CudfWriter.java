package org.lexcudf.cudf;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.StringJoiner;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.Value;

/** The text of a whole problem. */
public final class CudfWriter {
  private CudfWriter() {}

  public static String write(Problem problem) {
    Universe universe = problem.universe();
    StringBuilder text = new StringBuilder();
    StringJoiner declarations =
        new StringJoiner(", ", "preamble: \nproperty: ", "\n\n").setEmptyValue("");
    for (Property property : universe.schema().extras()) {
      declarations.add(property.toString());
    }
    text.append(declarations);
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      for (Property property : universe.schema().all()) {
        Value value = universe.value(pkg, property);
        if (property.isMandatory() || !value.equals(property.defaultValue())) {
          text.append(property.name()).append(": ").append(property.format(value)).append('\n');
        }
      }
      text.append('\n');
    }
    text.append("request: \n");
    appendList(text, "install", problem.request().install());
    appendList(text, "remove", problem.request().remove());
    appendList(text, "upgrade", problem.request().upgrade());
    return text.toString();
  }

  private static void appendList(StringBuilder text, String key, List<Requirement> items) {
    if (!items.isEmpty()) {
      text.append(key).append(": ").append(Joiner.on(", ").join(items)).append('\n');
    }
  }
}
