package org.lexcudf;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.ties.OpenChoice;
import org.lexcudf.explain.ties.Ties;
import org.lexcudf.model.Universe;
import org.lexcudf.report.text.TiesText;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.Palette;

/**
 * What all optimal solutions have in common with the plan, and where they differ. A package that
 * some of them have and some have not is in a choice, addable, removable or undecided, unless there
 * {@linkplain #mayHaveMoreAddable may be more addable ones}.
 */
public final class TiesReport extends Report {
  /** The short answer. */
  public enum Status {
    /** No other solution is as good as the plan. */
    UNIQUE,
    /** Another solution is as good. */
    TIED,
    /** The search was cut short before either was known. */
    UNDECIDED,
    /** The problem has no solution. */
    UNSATISFIABLE
  }

  /**
   * Equally good ways to settle some names. Putting an alternative's actions in the place of the
   * plan's gives an optimal solution; doing that in several choices at once may not.
   *
   * @param cudfName the name as CUDF has it
   * @param name of those names, the one that is nearest to the request
   * @param reason the fact that calls for the plan's action on that name, if any does
   * @param alternatives the plan's comes first
   */
  public record Choice(
      @InJson("package") String cudfName,
      String name,
      Optional<String> reason,
      List<Alternative> alternatives) {}

  /**
   * One way to settle a choice.
   *
   * @param cudfName the name as CUDF has it
   * @param name the one that it is known by
   * @param planned whether it is the plan's
   * @param actions what it does to the choice's names, by kind and then by name
   */
  public record Alternative(
      @InJson("package") String cudfName,
      String name,
      boolean planned,
      @InJson("changes") List<PackageAction> actions) {}

  private final Optional<Ties> ties;
  private final Questions questions;

  TiesReport(Finding finding, Questions questions) {
    super(questions.refusal(finding));

    this.ties = finding instanceof Ties found ? Optional.of(found) : Optional.empty();
    this.questions = questions;
  }

  @Override
  String text(Palette palette) {
    return new TiesText(ties.orElseThrow()).text(palette);
  }

  private record Fields(
      Status status,
      boolean complete,
      List<Measure> measures,
      List<PackageAction> forced,
      List<Choice> choices,
      List<PackageInfo> addable,
      boolean mayHaveMoreAddable,
      List<PackageInfo> removable,
      Optional<List<PackageInfo>> undecided) {}

  @Override
  String json() {
    return ReportJson.of(
        new Fields(
            status(),
            stop().isEmpty(),
            result().best().orElseThrow().measures(),
            PackageAction.byKind(forced()),
            choices(),
            addable(),
            mayHaveMoreAddable(),
            removable(),
            ties.map(Ties::undecided).map(known -> undecided())));
  }

  /** The short answer. */
  public Status status() {
    return ties.map(found -> Status.valueOf(found.status().name())).orElse(Status.UNSATISFIABLE);
  }

  /** The plan, or why there is none, as from {@link Solver#plan}. */
  public Result result() {
    return ties.map(found -> questions.result(found.plan().solved()))
        .orElseGet(() -> new Result.Unsatisfiable(refusal.orElseThrow()));
  }

  /** The plan's actions that every optimal solution takes, sorted by name. */
  public List<PackageAction> forced() {
    return ties.map(found -> PackageAction.of(found.plan().document(), found.forced()))
        .orElse(List.of());
  }

  /** The open choices, sorted by name. */
  public List<Choice> choices() {
    return ties.map(TiesText::new).stream()
        .flatMap(text -> text.ties().choices().stream().map(choice -> choice(choice, text)))
        .toList();
  }

  private static Choice choice(OpenChoice choice, TiesText text) {
    Document document = text.ties().plan().document();
    Labels labels = text.labels();
    IntFunction<String> cudfName =
        name -> CudfSpelling.name(labels.universe(), labels.universe().versionAt(name, 0));
    List<Alternative> alternatives = new ArrayList<>();
    for (OpenChoice.Alternative each : choice.alternatives()) {
      List<PackageAction> actions =
          PackageAction.byKind(PackageAction.of(document, each.changes()));
      String name = labels.name(each.name());
      alternatives.add(
          new Alternative(cudfName.apply(each.name()), name, alternatives.isEmpty(), actions));
    }
    String name = labels.name(choice.name());
    return new Choice(
        cudfName.apply(choice.name()), name, text.reason(choice), List.copyOf(alternatives));
  }

  /** Packages outside the plan that an optimal solution can have, though nothing needs them. */
  public List<PackageInfo> addable() {
    return packages(Ties::addable);
  }

  /** Whether so many were addable that the other packages outside the plan were not looked at. */
  public boolean mayHaveMoreAddable() {
    return ties.filter(Ties::mayHaveMoreAddable).isPresent();
  }

  /** Packages of the plan that an optimal solution can do without, with nothing in their place. */
  public List<PackageInfo> removable() {
    return packages(Ties::removable);
  }

  /** The packages that are not yet known to be open or fixed, if the search was cut short. */
  public List<PackageInfo> undecided() {
    return packages(found -> requireNonNullElseGet(found.undecided(), () -> allPackages(found)));
  }

  private static List<Integer> allPackages(Ties found) {
    Universe universe = found.plan().universe();
    return IntStream.range(0, universe.size()).boxed().sorted(universe::compare).toList();
  }

  /** What cut the search short, if anything did. Alternatives may then be missing. */
  public Optional<Stop> stop() {
    return ties.flatMap(found -> questions.stop(found.cutShort()));
  }

  private List<PackageInfo> packages(Function<Ties, List<Integer>> chosen) {
    return ties.map(found -> PackageInfo.of(found.plan().document(), chosen.apply(found)))
        .orElse(List.of());
  }
}
