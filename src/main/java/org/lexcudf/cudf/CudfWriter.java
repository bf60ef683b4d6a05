package org.lexcudf.cudf;

import com.google.common.base.Joiner;
import java.util.ArrayList;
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
    List<String> install = new ArrayList<>();
    for (Requirement requirement : problem.request().install()) {
      install.add(single(requirement, install.size(), universe, text));
    }
    List<String> upgrade = new ArrayList<>();
    for (Requirement requirement : problem.request().upgrade()) {
      boolean isSingle = requirement.alternatives().size() == 1;
      upgrade.add(isSingle ? requirement.toString() : requirement.name());
      if (!isSingle) {
        install.add(single(requirement, install.size(), universe, text));
      }
    }
    text.append("request: \n");
    appendList(text, "install", install);
    appendList(
        text,
        "remove",
        problem.request().remove().stream()
            .flatMap(requirement -> requirement.alternatives().stream())
            .toList());
    appendList(text, "upgrade", upgrade);
    return text.toString();
  }

  /**
   * A request has no alternatives, so a requirement that has some gets a package that depends on
   * them.
   */
  private static String single(
      Requirement requirement, int number, Universe universe, StringBuilder text) {
    if (requirement.alternatives().size() == 1) {
      return requirement.toString();
    }
    String name = "%3dwish-" + number;
    text.append("package: " + name + "\nversion: 1\ndepends: " + requirement + "\n");
    for (Property property : universe.schema().extras()) {
      if (property.isMandatory()) {
        text.append(property.name() + ": " + property.format(universe.value(0, property)) + "\n");
      }
    }
    text.append('\n');
    return name;
  }

  private static void appendList(StringBuilder text, String key, List<?> items) {
    if (!items.isEmpty()) {
      text.append(key).append(": ").append(Joiner.on(", ").join(items)).append('\n');
    }
  }
}
