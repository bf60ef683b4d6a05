package org.lexcudf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Causes;
import org.lexcudf.explain.Graph;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Query;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.WhatIf;
import org.lexcudf.model.Change;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/**
 * The answer to "why" or "why not".
 *
 * @param verdict one word for programs; see docs/explanations.md
 * @param lines the answer for people, its point first
 * @param refutation why the alternative is impossible, if that was worked out
 */
public record Finding(
    String verdict,
    List<String> lines,
    List<WhatIf.Difference> differences,
    Graph graph,
    @Nullable Refutation refutation) {
  private static final int CHAIN_LINES = 30;
  private static final int CHANGES_SHOWN = 12;

  /** Why the plan does what it does to the queried packages. */
  public static Finding why(Query query, Plan plan, Function<List<Demand>, WhatIf> ask) {
    Labels labels = plan.labels();
    Universe universe = labels.universe();
    Set<Integer> names =
        query.packages().stream().map(universe::nameOf).collect(Collectors.toSet());
    List<Change> changes =
        plan.changes().stream().filter(change -> names.contains(change.name())).toList();
    if (changes.isEmpty()) {
      List<Integer> staying = query.packages().stream().filter(universe::isInstalled).toList();
      String line =
          staying.isEmpty()
              ? query.text()
                  + " is not installed, and the plan leaves it out; why-not says what it would take."
              : labels.packages(staying) + " is installed already, and the plan leaves it alone.";
      return new Finding(
          staying.isEmpty() ? "absent" : "unchanged", List.of(line), List.of(), new Graph(), null);
    }
    List<String> lines = new ArrayList<>();
    for (Change change : changes) {
      lines.add("The plan will " + labels.change(change) + ", because:");
      lines.addAll(chain(plan, change));
    }
    WhatIf alone =
        ask.apply(
            changes.stream()
                .flatMap(change -> WhatIf.leaveAlone(universe, change.name()).stream())
                .toList());
    lines.add("");
    lines.add("Leaving " + query.text() + " as it was " + judgement(alone));
    return new Finding(
        "changed",
        lines,
        alone.differences(),
        plan.causes().graph(changes.stream().map(Change::name).toList()),
        null);
  }

  private static List<String> chain(Plan plan, Change change) {
    List<String> steps = new ArrayList<>();
    for (Causes.Cause cause : plan.causes().chain(change.name())) {
      steps.add(cause.text() + "  => " + plan.labels().change(plan.causes().change(cause.name())));
    }
    if (steps.size() > CHAIN_LINES) {
      List<String> middle = steps.subList(CHAIN_LINES / 2, steps.size() - CHAIN_LINES / 2);
      String note = "... (" + middle.size() + " steps left out)";
      middle.clear();
      middle.add(note);
    }
    return IntStream.range(0, steps.size())
        .mapToObj(i -> "   ".repeat(i) + "└─ " + steps.get(i))
        .toList();
  }

  /** What it would take to have one of the queried packages. */
  public static Finding whyNot(
      Query query,
      Plan plan,
      Criteria criteria,
      Function<List<Demand>, WhatIf> ask,
      StopSignal stop) {
    Labels labels = plan.labels();
    Installation planned = plan.solved().installation();
    List<Integer> present = query.packages().stream().filter(planned::contains).toList();
    if (!present.isEmpty()) {
      return new Finding(
          "present",
          List.of("The plan does have " + labels.packages(present) + "."),
          List.of(),
          new Graph(),
          null);
    }
    WhatIf with = ask.apply(List.of(new Demand(query.packages(), true)));
    String verdict = with.verdict().name().toLowerCase(Locale.ROOT);
    List<String> lines =
        new ArrayList<>(List.of("Installing " + query.text() + " " + judgement(with)));
    if (with.verdict() == WhatIf.Verdict.IMPOSSIBLE) {
      Refutation refutation = Refutation.of(with.problem(), criteria, labels, stop);
      lines.addAll(refutation.lines().subList(1, refutation.lines().size()));
      return new Finding(verdict, lines, List.of(), refutation.graph(), refutation);
    }
    Installation other = with.solution().orElse(planned);
    List<Change> changes = Change.between(labels.universe(), planned, other);
    if (!changes.isEmpty()) {
      lines.addAll(List.of("", "Compared with the plan, it would:"));
    }
    changes.stream()
        .sorted(Comparator.comparing(Change::kind).reversed())
        .limit(CHANGES_SHOWN)
        .forEach(change -> lines.add("  " + labels.change(change)));
    if (changes.size() > CHANGES_SHOWN) {
      lines.add("  ... in all, " + Change.summary(changes));
    }
    Causes causes = new Causes(with.problem(), criteria, other, labels);
    Set<Integer> differing = changes.stream().map(Change::name).collect(Collectors.toSet());
    Graph graph =
        causes.graph(
            causes.changes().stream().map(Change::name).filter(differing::contains).toList());
    return new Finding(verdict, lines, with.differences(), graph, null);
  }

  private static String judgement(WhatIf whatIf) {
    String differences =
        whatIf.differences().stream().map(Object::toString).collect(Collectors.joining(", and "));
    return switch (whatIf.verdict()) {
      case IMPOSSIBLE -> "is impossible.";
      case WORSE -> "is possible, at a price: " + differences + ".";
      case EQUAL ->
          "is an equally good choice"
              + (differences.isEmpty() ? " by the criteria." : ": " + differences + ".");
      case UNKNOWN ->
          whatIf.solution().isPresent()
              ? "is possible; the search for its price was cut short."
              : "was not settled before the search was cut short.";
    };
  }

  public String text(Palette palette) {
    List<String> painted = new ArrayList<>(lines);
    painted.set(0, palette.bold(lines.get(0)));
    return Texts.join(painted);
  }
}
