package org.lexcudf.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.explain.Broken;
import org.lexcudf.explain.Causes;
import org.lexcudf.explain.Check;
import org.lexcudf.explain.ConfirmedRemedy;
import org.lexcudf.explain.Plan;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.Step;
import org.lexcudf.model.Change;
import org.lexcudf.model.Fact;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.TermMeasure;

/** Reports for programs. docs/json.md describes the fields. */
final class Json {
  private Json() {}

  static String plan(Plan plan, Labels labels) {
    Sentences sentences = new Sentences(plan.task().problem(), labels);
    JsonObject json = new JsonObject();
    json.addProperty("status", plan.solved().cutShort() == null ? "optimal" : "best-so-far");
    json.add("measures", array(plan.solved().measures(), Json::measure));
    List<Preference> preferences = plan.task().problem().preferences();
    if (!preferences.isEmpty()) {
      json.add(
          "preferences",
          array(
              Streams.zip(preferences.stream(), plan.solved().degrees().stream(), Json::preference)
                  .toList(),
              entry -> entry));
    }
    json.add(
        "changes",
        array(
            labels.sorted(plan.causes().changes()),
            change -> {
              JsonObject entry = change(change, labels);
              Causes.Cause cause = plan.causes().of(change.name());
              entry.addProperty("reason", sentences.reason(cause.reason()));
              entry.addProperty(
                  "causedBy",
                  cause.parent() == NameTable.ABSENT
                      ? null
                      : labels.universe().names().text(cause.parent()));
              return entry;
            }));
    return text(json);
  }

  static String refutation(RefutationText refutation) {
    JsonObject json = new JsonObject();
    json.addProperty("status", "unsatisfiable");
    json.add("explanation", explanation(refutation));
    return text(json);
  }

  static String question(QuestionText finding) {
    JsonObject json = new JsonObject();
    json.addProperty("status", finding.status());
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
    RefutationText refutation = finding.refutation();
    json.add("explanation", refutation == null ? null : explanation(refutation));
    return text(json);
  }

  static String breakage(BreakageText breakage) {
    JsonObject json = new JsonObject();
    json.addProperty("total", breakage.total);
    json.addProperty("broken", breakage.byCause.size());
    json.add(
        "causes",
        array(
            breakage.byCause.asMap().entrySet(),
            group -> {
              JsonObject entry = new JsonObject();
              entry.addProperty("cause", group.getKey());
              entry.add("packages", array(group.getValue(), broken -> broken(broken, breakage)));
              return entry;
            }));
    return text(json);
  }

  static String check(Check check, Criteria criteria) {
    return text(verdict(check, criteria));
  }

  static String diff(DiffText diff) {
    Integer order = diff.order();
    JsonObject json = new JsonObject();
    json.addProperty("better", order == null ? null : order == 0 ? "equal" : order < 0 ? "a" : "b");
    json.add("a", verdict(diff.first(), diff.criteria()));
    json.add("b", verdict(diff.second(), diff.criteria()));
    json.add("changes", array(diff.changes(), change -> change(change, diff.labels())));
    return text(json);
  }

  private static JsonObject verdict(Check check, Criteria criteria) {
    JsonObject json = new JsonObject();
    json.addProperty("status", check.isValid() ? "valid" : "invalid");
    json.addProperty("valid", check.isValid());
    json.addProperty("fail", check.installation() == null);
    json.add("faults", strings(check.faults()));
    json.add(
        "measures",
        array(
            Streams.zip(criteria.terms().stream(), check.values().stream(), Json::value).toList(),
            Function.identity()));
    return json;
  }

  private static JsonElement value(Term term, BigInteger value) {
    JsonObject json = new JsonObject();
    json.addProperty("criterion", term.label());
    json.addProperty("value", value);
    return json;
  }

  static String front(Front front) {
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

  private static JsonObject broken(Broken broken, BreakageText breakage) {
    Labels labels = breakage.labels;
    JsonObject json = named(labels.universe().nameOf(broken.pkg()), labels);
    version(broken.pkg(), labels).asMap().forEach(json::add);
    json.add("reason", strings(breakage.reason(broken)));
    return json;
  }

  private static JsonObject explanation(RefutationText text) {
    Refutation refutation = text.refutation;
    JsonObject json = new JsonObject();
    json.addProperty("summary", text.verdict());
    json.addProperty("minimal", refutation.core().minimal());
    json.add("facts", array(refutation.core().facts(), fact -> fact(fact, text)));
    json.add("tree", tree(refutation.steps(), text));
    json.add("notes", strings(text.notes()));
    json.addProperty("smallestFixes", refutation.remedies().smallest());
    json.add("fixes", array(refutation.remedies().found(), remedy -> remedy(remedy, text)));
    return json;
  }

  private static JsonObject remedy(ConfirmedRemedy remedy, RefutationText text) {
    JsonObject json = new JsonObject();
    json.addProperty("text", text.remedy(remedy));
    json.addProperty("result", text.result(remedy));
    json.add("drop", array(remedy.dropped(), fact -> fact(fact, text)));
    json.add("changes", array(text.changes(remedy), change -> change(change, text.labels)));
    return json;
  }

  private static JsonObject preference(Preference preference, int degree) {
    JsonObject json = new JsonObject();
    json.addProperty("formula", preference.text());
    json.addProperty("degree", degree);
    json.addProperty("degrees", preference.formula().degrees());
    return json;
  }

  private static JsonObject fact(Fact fact, RefutationText refutation) {
    Universe universe = refutation.labels.universe();
    JsonObject json = new JsonObject();
    json.addProperty("kind", fact.kind().toString());
    if (fact.kind().hasPackage()) {
      json.addProperty("package", universe.nameText(fact.subject()));
      json.addProperty("version", universe.version(fact.subject()));
    } else if (fact.kind() == Fact.Kind.EXCLUSIVE) {
      json.addProperty("package", universe.names().text(fact.subject()));
    }
    json.addProperty("index", fact.index());
    json.addProperty("text", refutation.fact(fact));
    return json;
  }

  private static JsonArray tree(List<Step> roots, RefutationText text) {
    Map<Step, Integer> ids = new HashMap<>();
    Traverser.<Step>forTree(Step::children)
        .depthFirstPreOrder(roots)
        .forEach(step -> ids.put(step, ids.size() + 1));
    return array(roots, root -> step(root, ids, text));
  }

  private static JsonObject step(Step step, Map<Step, Integer> ids, RefutationText text) {
    JsonObject json = new JsonObject();
    json.addProperty("id", ids.get(step));
    json.addProperty("text", text.step(step));
    json.add("remarks", strings(text.remarks(step)));
    json.add(
        "see",
        array(step.references(), cited -> new JsonPrimitive(requireNonNull(ids.get(cited)))));
    json.add("children", array(step.children(), child -> step(child, ids, text)));
    return json;
  }

  private static JsonObject measure(TermMeasure measure) {
    JsonObject json = new JsonObject();
    json.addProperty("criterion", measure.term().label());
    json.addProperty("value", measure.value());
    json.addProperty("proven", measure.proven());
    json.addProperty("status", measure.status());
    json.addProperty("bound", measure.bound());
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
    json.addProperty("number", labels.ecosystem().version(pkg));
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
