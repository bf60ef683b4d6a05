package org.lexcudf.report.json;

import static org.lexcudf.report.json.JsonParts.array;

import com.google.common.base.Ascii;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.lexcudf.explain.OpenChoice;
import org.lexcudf.explain.Ties;
import org.lexcudf.model.Change;
import org.lexcudf.report.text.Labels;
import org.lexcudf.report.text.TiesText;

/** The answer of {@code ties}. */
public final class TiesJson {
  private TiesJson() {}

  public static String of(TiesText text) {
    Ties ties = text.ties;
    Labels labels = text.labels;
    List<Integer> undecided = ties.undecided();
    JsonObject json = new JsonObject();
    json.addProperty("status", Ascii.toLowerCase(ties.status().name()));
    json.addProperty("complete", ties.cutShort() == null);
    json.add("measures", array(ties.plan().solved().measures(), JsonParts::measure));
    json.add("forced", changes(ties.forced(), labels));
    json.add("choices", array(ties.choices(), choice -> choice(choice, text)));
    json.add("addable", packages(ties.addable(), labels));
    json.addProperty("mayHaveMoreAddable", ties.mayHaveMoreAddable());
    json.add("removable", packages(ties.removable(), labels));
    json.add("undecided", undecided == null ? null : packages(undecided, labels));
    return JsonParts.text(json);
  }

  private static JsonObject choice(OpenChoice choice, TiesText text) {
    JsonObject json = JsonParts.named(choice.name(), text.labels);
    json.addProperty("reason", text.reason(choice).orElse(null));
    JsonArray alternatives = new JsonArray();
    for (OpenChoice.Alternative alternative : choice.alternatives()) {
      JsonObject entry = JsonParts.named(alternative.name(), text.labels);
      entry.addProperty("planned", alternatives.isEmpty());
      entry.add("changes", changes(alternative.changes(), text.labels));
      alternatives.add(entry);
    }
    json.add("alternatives", alternatives);
    return json;
  }

  private static JsonArray changes(List<Change> changes, Labels labels) {
    return array(labels.sorted(changes), change -> JsonParts.change(change, labels));
  }

  private static JsonArray packages(List<Integer> packages, Labels labels) {
    return array(packages, pkg -> JsonParts.pkg(pkg, labels));
  }
}
