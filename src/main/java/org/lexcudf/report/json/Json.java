package org.lexcudf.report.json;

import static org.lexcudf.report.json.JsonParts.array;
import static org.lexcudf.report.json.JsonParts.change;
import static org.lexcudf.report.json.JsonParts.criterion;
import static org.lexcudf.report.json.JsonParts.cudfName;
import static org.lexcudf.report.json.JsonParts.named;
import static org.lexcudf.report.json.JsonParts.strings;
import static org.lexcudf.report.json.JsonParts.text;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lexcudf.criteria.Term;
import org.lexcudf.explain.Broken;
import org.lexcudf.explain.Check;
import org.lexcudf.explain.Diff;
import org.lexcudf.explain.KeptBack;
import org.lexcudf.explain.Plan;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Change;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Preference;
import org.lexcudf.report.text.BreakageText;
import org.lexcudf.report.text.CheckText;
import org.lexcudf.report.text.DiffText;
import org.lexcudf.report.text.FactText;
import org.lexcudf.report.text.FixText;
import org.lexcudf.report.text.FrontText;
import org.lexcudf.report.text.KeptBackText;
import org.lexcudf.report.text.Labels;
import org.lexcudf.report.text.PlanText;
import org.lexcudf.report.text.QuestionText;
import org.lexcudf.report.text.RefutationText;
import org.lexcudf.report.text.StepNode;
import org.lexcudf.report.text.SurveyText;
import org.lexcudf.solve.Front;

/** Reports for programs. docs/json.md describes the fields. */
public final class Json {
  private Json() {}

  public static String plan(PlanText text) {
    Plan plan = text.plan;
    Labels labels = text.labels;
    JsonObject json = new JsonObject();
    json.addProperty("status", plan.solved().cutShort() == null ? "optimal" : "best-so-far");
    json.add("measures", array(plan.solved().measures(), JsonParts::measure));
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
              Change parent = plan.causes().of(change.name()).parent();
              entry.addProperty("reason", text.reason(change.name()));
              entry.addProperty(
                  "causedBy", parent == null ? null : cudfName(parent.name(), labels));
              entry.addProperty("causedByName", parent == null ? null : labels.name(parent.name()));
              return entry;
            }));
    if (!plan.omissions().isEmpty()) {
      json.add(
          "leftOut",
          array(
              plan.omissions(),
              omission -> withReason(omission.pkg(), text.reason(omission), labels)));
    }
    if (!plan.keptBack().isEmpty()) {
      KeptBackText words = new KeptBackText(plan.task().document());
      json.add("keptBack", array(plan.keptBack(), kept -> keptBack(kept, words, labels)));
    }
    return text(json);
  }

  private static JsonObject keptBack(KeptBack kept, KeptBackText words, Labels labels) {
    JsonObject json = JsonParts.pkg(kept.installed(), labels);
    json.addProperty("available", kept.upgrade().to().version());
    json.addProperty("cause", KeptBackText.cause(kept));
    json.addProperty("reason", words.reason(kept));
    return json;
  }

  public static String refutation(RefutationText refutation) {
    JsonObject json = new JsonObject();
    json.addProperty("status", "unsatisfiable");
    json.add("explanation", explanation(refutation));
    return text(json);
  }

  public static String error(String message, int exitStatus) {
    JsonObject json = new JsonObject();
    json.addProperty("status", "error");
    json.addProperty("message", message);
    json.addProperty("exitStatus", exitStatus);
    return text(json);
  }

  public static String question(QuestionText finding) {
    JsonObject json = new JsonObject();
    json.addProperty("status", finding.status());
    json.add("text", strings(finding.lines()));
    json.add(
        "differences",
        array(
            finding.differences(),
            difference -> {
              JsonObject entry = criterion(difference.term());
              entry.addProperty("from", difference.from());
              entry.addProperty("to", difference.to());
              return entry;
            }));
    RefutationText refutation = finding.refutation();
    json.add("explanation", refutation == null ? null : explanation(refutation));
    return text(json);
  }

  public static String survey(SurveyText survey) {
    JsonObject json = new JsonObject();
    json.addProperty("total", survey.sum(part -> part.total));
    json.addProperty("broken", survey.sum(part -> part.byCause.size()));
    if (survey.parts.values().stream().anyMatch(part -> part.ofSources)) {
      json.addProperty("skipped", survey.sum(part -> part.skipped));
    }
    JsonArray causes = new JsonArray();
    JsonArray notAlone = new JsonArray();
    survey.parts.forEach(
        (architecture, part) -> {
          causes.addAll(
              array(part.byCause.asMap().entrySet(), group -> cause(group, architecture, part)));
          notAlone.addAll(array(part.notAlone, each -> broken(each, part)));
        });
    json.add("causes", causes);
    json.add("notAlone", notAlone);
    if (!survey.parts.containsKey("")) {
      json.add("architectures", strings(List.copyOf(survey.parts.keySet())));
    }
    if (!survey.unchecked.isEmpty()) {
      json.add("unchecked", strings(survey.unchecked));
    }
    if (!survey.omissions.isEmpty()) {
      json.add("omissions", strings(survey.omissions));
    }
    return text(json);
  }

  private static JsonObject cause(
      Map.Entry<String, Collection<Broken>> group, String architecture, BreakageText part) {
    JsonObject json = new JsonObject();
    json.addProperty("cause", group.getKey());
    if (!architecture.isEmpty()) {
      json.addProperty("architecture", architecture);
    }
    json.add("packages", array(group.getValue(), broken -> broken(broken, part)));
    return json;
  }

  public static String check(Check check) {
    return text(verdict(check));
  }

  public static String diff(DiffText text) {
    Diff diff = text.diff();
    JsonObject json = new JsonObject();
    json.addProperty("better", diff.order().isPresent() ? better(diff.order().getAsInt()) : null);
    json.add("a", verdict(diff.first()));
    json.add("b", verdict(diff.second()));
    json.add("changes", array(text.changes(), change -> change(change, text.labels())));
    json.add("unlistedChanges", array(diff.unlistedChanges(), Json::unlistedChange));
    return text(json);
  }

  private static JsonObject unlistedChange(Diff.UnlistedChange change) {
    JsonObject json = new JsonObject();
    json.addProperty("name", change.any().shortName());
    json.add("before", strings(Lists.transform(change.before(), Identity::version)));
    json.add("after", strings(Lists.transform(change.after(), Identity::version)));
    return json;
  }

  private static String better(int order) {
    if (order == 0) {
      return "equal";
    }
    return order < 0 ? "a" : "b";
  }

  private static JsonObject verdict(Check check) {
    JsonObject json = new JsonObject();
    json.addProperty("status", check.isValid() ? "valid" : "invalid");
    json.addProperty("valid", check.isValid());
    json.addProperty("fail", check.installation() == null);
    json.add("faults", strings(new CheckText(check).faults()));
    json.add(
        "measures",
        array(
            Streams.zip(
                    check.task().criteria().terms().stream(), check.values().stream(), Json::value)
                .toList(),
            Function.identity()));
    return json;
  }

  private static JsonElement value(Term term, BigInteger value) {
    JsonObject json = criterion(term);
    json.addProperty("value", value);
    return json;
  }

  public static String front(Front front) {
    JsonObject json = new JsonObject();
    json.addProperty("complete", front.cutShort() == null);
    json.add("criteria", strings(new FrontText(front).headings(Term::criterion)));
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
    return withReason(broken.pkg(), breakage.reason(broken), breakage.labels);
  }

  private static JsonObject withReason(int pkg, List<String> reason, Labels labels) {
    JsonObject json = JsonParts.pkg(pkg, labels);
    json.add("reason", strings(reason));
    return json;
  }

  private static JsonObject explanation(RefutationText text) {
    Refutation refutation = text.refutation;
    JsonObject json = new JsonObject();
    json.addProperty("summary", text.verdict());
    json.addProperty("minimal", refutation.core().minimal());
    json.add("facts", array(text.facts(), fact -> fact(fact, text.labels)));
    json.add("tree", tree(text.nodes()));
    json.add("obstacles", array(text.obstacleNodes(), Json::tree));
    json.add("notes", strings(text.notesForPrograms()));
    json.add("suggestions", array(text.suggestions(), words -> suggestion(words, text)));
    json.addProperty("smallestFixes", refutation.fixes().smallest());
    json.add("fixes", array(refutation.fixes().found(), fix -> fix(new FixText(fix), text)));
    return json;
  }

  private static JsonObject suggestion(FixText words, RefutationText text) {
    JsonObject json = fix(words, text);
    json.add("commands", strings(words.commands()));
    json.addProperty("dangerous", words.danger().isPresent());
    return json;
  }

  private static JsonObject fix(FixText words, RefutationText text) {
    JsonObject json = new JsonObject();
    json.addProperty("text", words.text());
    json.addProperty("result", words.result());
    json.add("drop", array(text.concessions(words.fix), fact -> fact(fact, text.labels)));
    json.add("changes", array(words.fix.changes(), change -> change(change, words.labels)));
    return json;
  }

  private static JsonObject preference(Preference preference, int degree) {
    JsonObject json = new JsonObject();
    json.addProperty("formula", preference.text());
    json.addProperty("degree", degree);
    json.addProperty("degrees", preference.formula().degrees());
    return json;
  }

  private static JsonObject fact(FactText stated, Labels labels) {
    Fact fact = stated.fact();
    JsonObject json = new JsonObject();
    json.addProperty("kind", stated.kind());
    if (fact.kind().hasPackage()) {
      JsonParts.pkg(fact.subject(), labels).asMap().forEach(json::add);
    } else if (fact.kind() == Fact.Kind.EXCLUSIVE) {
      named(fact.subject(), labels).asMap().forEach(json::add);
    }
    json.addProperty("index", stated.index());
    json.addProperty("text", stated.text());
    return json;
  }

  private static JsonArray tree(List<StepNode> nodes) {
    return array(nodes, Json::step);
  }

  private static JsonObject step(StepNode node) {
    JsonObject json = new JsonObject();
    json.addProperty("id", node.id());
    json.addProperty("text", node.text());
    json.add("remarks", strings(node.remarks()));
    json.add("see", array(node.see(), JsonPrimitive::new));
    json.add("children", tree(node.children()));
    return json;
  }
}
