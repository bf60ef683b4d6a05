package org.lexcudf.cudf.write;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.cudf.ClauseSpelling;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.cudf.ItemRequest;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/** Writes any ecosystem's universe and the entries of its request as a CUDF document. */
public final class CudfWriter {
  private final Universe universe;
  private final ClauseSpelling spelling;
  private final StringBuilder text = new StringBuilder();

  private CudfWriter(Universe universe) {
    this.universe = universe;
    spelling = new ClauseSpelling(universe);
  }

  public static String write(Problem problem) {
    CudfWriter writer = new CudfWriter(problem.universe());
    writer.writePreamble();
    writer.writePackages();
    writer.spelling.absences.forEach(
        (name, rivals) -> writer.writeStandIn(name, Property.CONFLICTS, rivals));
    writer.writeRequest(ItemRequest.of(problem));
    return writer.text.toString();
  }

  private void writePreamble() {
    List<Property> extras = universe.schema().extras();
    if (!extras.isEmpty()) {
      writeField("preamble", "");
      writeField("property", String.join(", ", Lists.transform(extras, CudfWriter::declaration)));
      text.append('\n');
    }
  }

  private static String declaration(Property property) {
    String words =
        property.type() == Type.ENUM ? "[" + String.join(",", property.words()) + "]" : "";
    String head = property.name() + ": " + property.type() + words;
    if (property.isMandatory()) {
      return head;
    }
    String value = defaultOf(property);
    if (property.type() == Type.STRING) {
      value = '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    return head + " = [" + value + "]";
  }

  private static String defaultOf(Property property) {
    Value value = property.defaultValue();
    return property.type().isRelation() ? Formula.of(value).asValueOf(property) : value.toString();
  }

  private void writePackages() {
    Map<Property, String> defaults = new HashMap<>();
    for (Property property : universe.schema().all()) {
      if (!property.isMandatory()) {
        defaults.put(property, defaultOf(property));
      }
    }
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      for (Property property : universe.schema().all()) {
        String value = spelling.value(pkg, property);
        if (!value.equals(defaults.get(property))) {
          writeField(property.name(), value);
        }
      }
      text.append('\n');
    }
  }

  private void writeRequest(ItemRequest request) {
    List<String> install = new ArrayList<>();
    for (List<Item> entry : request.install()) {
      install.add(asOneItem(entry, install.size()));
    }
    List<String> upgrade = new ArrayList<>();
    for (List<Item> entry : request.upgrade()) {
      if (entry.size() == 1) {
        upgrade.add(entry.get(0).toString());
      } else {
        upgrade.add(entry.get(0).name());
        install.add(asOneItem(entry, install.size()));
      }
    }
    writeField("request", "");
    writeList("install", install);
    writeList("remove", new Formula(request.remove()).items());
    writeList("upgrade", upgrade);
  }

  /** A request has no alternatives, so a stand-in package depends on those of an entry. */
  private String asOneItem(List<Item> alternatives, int number) {
    if (alternatives.size() == 1) {
      return alternatives.get(0).toString();
    }
    String name = "%3dwish-" + number;
    writeStandIn(name, Property.DEPENDS, alternatives);
    return name;
  }

  /** Writes a package that only states a clause. Any value does for a mandatory property. */
  private void writeStandIn(String name, Property relation, List<Item> clause) {
    writeField("package", name);
    writeField("version", "1");
    writeField(
        relation.name(),
        relation == Property.CONFLICTS ? Joiner.on(", ").join(clause) : Formula.format(clause));
    for (Property property : universe.schema().extras()) {
      if (property.isMandatory()) {
        writeField(property.name(), spelling.value(0, property));
      }
    }
    text.append('\n');
  }

  private void writeList(String key, List<?> items) {
    if (!items.isEmpty()) {
      writeField(key, Joiner.on(", ").join(items));
    }
  }

  private void writeField(String key, String value) {
    text.append(key).append(": ").append(value).append('\n');
  }
}
