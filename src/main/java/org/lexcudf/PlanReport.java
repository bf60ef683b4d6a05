package org.lexcudf;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.plan.KeptBack;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.model.request.Change;
import org.lexcudf.report.picture.Dot;
import org.lexcudf.report.picture.Graphs;
import org.lexcudf.report.picture.Html;
import org.lexcudf.report.text.KeptBackText;
import org.lexcudf.report.text.PlanText;
import org.lexcudf.report.words.Palette;

/** A solve's result, with why it makes each change, or why there is no solution. */
public final class PlanReport extends Report {
  /**
   * Why the plan takes an action.
   *
   * @param action what it does to one name
   * @param reason the fact that calls for that
   * @param causedBy the action that leads to this one, if any does
   */
  public record Cause(PackageAction action, String reason, Optional<PackageAction> causedBy) {}

  /**
   * An upgrade that was asked for, and that the plan does not make.
   *
   * @param installed the package that stays
   * @param available the version that it does not get
   * @param cause one of "hold", "pin", "phasing", "removal", "dependency", "criteria" and "unknown"
   * @param reason the same in a sentence
   */
  public record MissedUpgrade(
      @InJson(InJson.INLINE) PackageInfo installed,
      String available,
      String cause,
      String reason) {}

  private record Fields(
      String status,
      List<Measure> measures,
      @InJson("preferences?") List<Degree> preferences,
      List<CausedChange> changes,
      @InJson("leftOut?") List<LeftOut> leftOut,
      @InJson("keptBack?") List<MissedUpgrade> keptBack) {}

  private record Degree(String formula, int degree, int degrees) {}

  private record CausedChange(
      @InJson(InJson.INLINE) PackageAction action,
      String reason,
      Optional<String> causedBy,
      Optional<String> causedByName) {
    static CausedChange of(Cause cause) {
      Optional<PackageAction.Fields> parent = cause.causedBy().map(PackageAction::fields);
      return new CausedChange(
          cause.action(),
          cause.reason(),
          parent.map(PackageAction.Fields::cudfName),
          parent.map(PackageAction.Fields::name));
    }
  }

  private record LeftOut(@InJson(InJson.INLINE) PackageInfo pkg, List<String> reason) {}

  private final Optional<PlanText> words;

  private final Result result;

  PlanReport(Finding finding, Questions questions) {
    super(questions.refusal(finding));
    this.words =
        finding instanceof Plan plan
            ? Optional.of(new PlanText(plan.withReasons()))
            : Optional.empty();

    this.result =
        words
            .map(text -> questions.result(text.plan().solved()))
            .orElseGet(() -> new Result.Unsatisfiable(refusal.orElseThrow()));
  }

  @Override
  String text(Palette palette) {
    return words.orElseThrow().text(palette);
  }

  @Override
  String json() {
    PlanText text = words.orElseThrow();
    Solution solution = result.best().orElseThrow();
    return ReportJson.of(
        new Fields(
            result instanceof Result.Optimal ? "optimal" : "best-so-far",
            solution.measures(),
            Streams.zip(
                    text.plan().task().problem().preferences().stream(),
                    solution.degrees().stream(),
                    (each, degree) -> new Degree(each.text(), degree, each.formula().degrees()))
                .toList(),
            causes().stream()
                .sorted(Comparator.comparing(cause -> cause.action().kind()))
                .map(CausedChange::of)
                .toList(),
            Lists.transform(
                text.plan().omissions(),
                each ->
                    new LeftOut(new PackageInfo(solution.document, each.pkg()), text.reason(each))),
            keptBack()));
  }

  /** As from {@link Solver#solve}, but never unknown. */
  public Result result() {
    return result;
  }

  /** The cause of each action, sorted by name. There are none if there is no solution. */
  public List<Cause> causes() {
    return words.map(PlanReport::causes).orElse(List.of());
  }

  private static List<Cause> causes(PlanText text) {
    Plan plan = text.plan();
    Map<Integer, PackageAction> actions = new LinkedHashMap<>();
    plan.changes()
        .forEach(change -> actions.put(change.name(), PackageAction.of(plan.document(), change)));
    List<Cause> causes = new ArrayList<>();
    actions.forEach(
        (name, action) -> {
          Optional<Change> parent = Optional.ofNullable(plan.causes().of(name).parent());
          causes.add(
              new Cause(action, text.reason(name), parent.map(Change::name).map(actions::get)));
        });
    return ImmutableList.sortedCopyOf(Comparator.comparing(cause -> cause.action().name()), causes);
  }

  /** The upgrades that are kept back. Only Debian's formats have any. */
  public List<MissedUpgrade> keptBack() {
    return words.stream()
        .map(text -> text.plan())
        .flatMap(plan -> plan.keptBack().stream().map(kept -> missed(kept, plan.document())))
        .toList();
  }

  private static MissedUpgrade missed(KeptBack kept, Document document) {
    return new MissedUpgrade(
        new PackageInfo(document, kept.installed()),
        kept.upgrade().to().version(),
        Ascii.toLowerCase(kept.obstacle().hindrance().name()),
        new KeptBackText(document).reason(kept));
  }

  /** A graph for Graphviz. */
  public String toDot() {
    return Dot.of(
        words
            .map(text -> Graphs.of(text.plan().causes(), text.plan().changes(), text.labels()))
            .orElseGet(() -> Graphs.of(refusal.orElseThrow().words())));
  }

  /** A self-contained web page with the given title. */
  public String toHtml(String title) {
    return words
        .map(text -> Html.plan(text, title))
        .orElseGet(() -> Html.refutation(refusal.orElseThrow().words(), title));
  }
}
