package org.lexcudf.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Causes;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.Step;
import org.lexcudf.model.Change;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Universe;
import org.lexcudf.project.Fact;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.Score;

/** Reports for programs. docs/json.md describes the fields. */
public final class Json {
  private Json() {}

  public static String plan(Plan plan) {
    Labels labels = plan.labels();
    JsonObject json = new JsonObject();
    json.addProperty("status", plan.solved().cutShort() == null ? "optimal" : "best-so-far");
    json.add("measures", array(plan.solved().scores(), Json::score));
    json.add(
        "changes",
        array(
            plan.changes(),
            change -> {
              JsonObject entry = change(change, labels);
              Causes.Cause cause = plan.causes().of(change.name());
              entry.addProperty("reason", cause.text());
              entry.addProperty(
                  "causedBy",
                  cause.parent() == NameTable.ABSENT
                      ? null
                      : labels.universe().names().text(cause.parent()));
              return entry;
            }));
    return text(json);
  }

  public static String refutation(Refutation refutation) {
    JsonObject json = new JsonObject();
    json.addProperty("status", "unsatisfiable");
    json.add("explanation", explanation(refutation));
    return text(json);
  }

  public static String finding(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("status", finding.verdict());
    json.add("text", strings(finding.lines()));
    json.add(
        "differences",
        array(
            finding.differences(),
            difference -> {
              JsonObject entry = new JsonObject();
              entry.addProperty("criterion", difference.term().label());
              entry.addProperty("from", difference.from());
              entry.addProperty("to", difference.to());
              return entry;
            }));
    Refutation refutation = finding.refutation();
    json.add("explanation", refutation == null ? null : explanation(refutation));
    return text(json);
  }

  public static String breakage(Map<String, List<Breakage.Broken>> byCause, Labels labels) {
    JsonObject json = new JsonObject();
    json.addProperty("total", labels.universe().size());
    json.addProperty("broken", byCause.values().stream().mapToInt(List::size).sum());
    json.add(
        "causes",
        array(
            byCause.entrySet(),
            group -> {
              JsonObject entry = new JsonObject();
              entry.addProperty("cause", group.getKey());
              entry.add("packages", array(group.getValue(), broken -> broken(broken, labels)));
              return entry;
            }));
    return text(json);
  }

  public static String front(Front front) {
    JsonObject json = new JsonObject();
    json.addProperty("complete", front.cutShort() == null);
    json.add("criteria", strings(front.labels()));
    json.add(
        "points",
        array(
            front.points(),
            point -> {
              JsonObject entry = new JsonObject();
              entry.add("values", array(front.values(point), JsonPrimitive::new));
              return entry;
            }));
    return text(json);
  }

  private static JsonObject broken(Breakage.Broken broken, Labels labels) {
    JsonObject json = named(labels.universe().nameOf(broken.pkg()), labels);
    version(broken.pkg(), labels).asMap().forEach(json::add);
    json.add("reason", strings(broken.reason()));
    return json;
  }

  private static JsonObject explanation(Refutation refutation) {
    JsonObject json = new JsonObject();
    json.addProperty("summary", refutation.verdict());
    json.addProperty("minimal", refutation.core().minimal());
    json.add("facts", array(refutation.core().facts(), fact -> fact(fact, refutation)));
    json.add("tree", array(refutation.steps(), Json::step));
    json.add(
        "fixes",
        array(
            refutation.fixes(),
            fix -> {
              JsonObject entry = new JsonObject();
              entry.addProperty("text", fix.description());
              entry.add("drop", array(fix.dropped(), fact -> fact(fact, refutation)));
              entry.add(
                  "changes", array(fix.changes(), change -> change(change, refutation.labels())));
              return entry;
            }));
    return json;
  }

  private static JsonObject fact(Fact fact, Refutation refutation) {
    Universe universe = refutation.labels().universe();
    JsonObject json = new JsonObject();
    json.addProperty("kind", fact.kind().toString());
    if (fact.kind().hasPackage()) {
      json.addProperty("package", universe.nameText(fact.subject()));
      json.addProperty("version", universe.version(fact.subject()));
    } else if (fact.kind() == Fact.Kind.EXCLUSIVE) {
      json.addProperty("package", universe.names().text(fact.subject()));
    }
    json.addProperty("index", fact.index());
    json.addProperty("text", refutation.describe(fact));
    return json;
  }

  private static JsonObject step(Step step) {
    JsonObject json = new JsonObject();
    json.addProperty("text", step.text());
    json.add("children", array(step.children(), Json::step));
    return json;
  }

  private static JsonObject score(Score score) {
    JsonObject json = new JsonObject();
    json.addProperty("criterion", score.term().label());
    json.addProperty("value", score.value());
    json.addProperty("proven", score.proven());
    json.addProperty("bound", score.bound());
    return json;
  }

  private static JsonObject change(Change change, Labels labels) {
    JsonObject json = named(change.name(), labels);
    json.addProperty("action", change.kind().toString());
    json.add("before", array(change.before(), pkg -> version(pkg, labels)));
    json.add("after", array(change.after(), pkg -> version(pkg, labels)));
    return json;
  }

  private static JsonObject named(int name, Labels labels) {
    JsonObject json = new JsonObject();
    json.addProperty("package", labels.universe().names().text(name));
    json.addProperty("name", labels.name(name));
    return json;
  }

  private static JsonObject version(int pkg, Labels labels) {
    JsonObject json = new JsonObject();
    json.addProperty("version", labels.universe().version(pkg));
    json.addProperty("number", labels.version(pkg));
    return json;
  }

  private static JsonArray strings(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  private static String text(JsonElement json) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }
}
