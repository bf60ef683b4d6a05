package org.lexcudf.report.json;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.lexcudf.criteria.Term;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.model.Change;
import org.lexcudf.report.text.Labels;
import org.lexcudf.report.text.MeasureText;
import org.lexcudf.solve.TermMeasure;

/** The objects and arrays that several reports have. */
final class JsonParts {
  private JsonParts() {}

  static JsonObject criterion(Term term) {
    JsonObject json = new JsonObject();
    json.addProperty("criterion", term.criterion());
    if (term.label() != null) {
      json.addProperty("label", term.label());
    }
    return json;
  }

  static JsonObject measure(TermMeasure measure) {
    JsonObject json = criterion(measure.term());
    json.addProperty("value", measure.value());
    json.addProperty("proven", measure.proven());
    json.addProperty("status", MeasureText.status(measure));
    json.addProperty("bound", measure.bound());
    return json;
  }

  static JsonObject change(Change change, Labels labels) {
    JsonObject json = named(change.name(), labels);
    json.addProperty("action", change.kind().toString());
    json.add("before", array(change.before(), pkg -> version(pkg, labels)));
    json.add("after", array(change.after(), pkg -> version(pkg, labels)));
    return json;
  }

  static JsonObject named(int name, Labels labels) {
    JsonObject json = new JsonObject();
    json.addProperty("package", cudfName(name, labels));
    json.addProperty("name", labels.name(name));
    return json;
  }

  static JsonObject pkg(int pkg, Labels labels) {
    JsonObject json = named(labels.universe().nameOf(pkg), labels);
    version(pkg, labels).asMap().forEach(json::add);
    return json;
  }

  private static JsonObject version(int pkg, Labels labels) {
    JsonObject json = new JsonObject();
    json.addProperty("version", CudfSpelling.of(labels.universe(), pkg).version());
    json.addProperty("number", labels.naming().version(pkg));
    return json;
  }

  static String cudfName(int name, Labels labels) {
    return CudfSpelling.name(labels.universe(), labels.universe().versionAt(name, 0));
  }

  static JsonArray strings(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  static String text(JsonElement json) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }
}
