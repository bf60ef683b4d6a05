package org.lexcudf.explain.plan;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.verify.Verifier;

/**
 * What it would take to meet a requirement too, which is what asking to install it comes to.
 *
 * @param present its candidates that the plan has
 * @param with null if the plan meets the requirement as the policy takes it
 * @param refutation why it is impossible, if it is
 */
public record WhyNot(
    Plan plan,
    Requirement asked,
    List<Integer> present,
    @Nullable WhatIf with,
    @Nullable Refutation refutation)
    implements Finding {
  public static WhyNot of(Plan plan, Requirement asked) {
    List<Integer> meant = Ints.asList(asked.candidates().packages());
    List<Integer> present = meant.stream().filter(plan.installation()::contains).toList();
    Document document = plan.document();
    Request extended = document.request().installing(asked.asHypothesis());
    if (!present.isEmpty() && meetsHypothesis(present, document.with(extended))) {
      return new WhyNot(plan, asked, present, null, null);
    }
    WhatIf with = new WhatIf(plan, extended);
    return new WhyNot(plan, asked, present, with, with.refute());
  }

  /** A policy may narrow an entry, as p2 does to one version, so not every candidate will do. */
  private static boolean meetsHypothesis(List<Integer> present, Document extended) {
    Set<Integer> members = Set.copyOf(present);
    return extended.problem().request().install().stream()
        .filter(Requirement::isHypothetical)
        .flatMapToInt(entry -> Arrays.stream(entry.candidates().packages()))
        .anyMatch(members::contains);
  }

  /** The best solution that meets the requirement, or the plan's if there is none. */
  public Installation alternative() {
    Installation planned = plan.installation();
    return with == null
        ? planned
        : with.solution().map(SolveResult.Solved::installation).orElse(planned);
  }

  /** The changes from the plan's solution to the alternative. */
  public List<Change> differences() {
    return Change.between(plan.universe(), plan.installation(), alternative());
  }

  /** The rules that bind only the plan, such as a hold on the package that is asked for. */
  public List<Fault> overridden() {
    Installation other = alternative();
    Task task = plan.task();
    List<Fault> faults =
        new ArrayList<>(Verifier.faults(task.problem(), other, task.options().threads()));
    if (plan.document().provenance().lock() != null) {
      // An entry still holds if another of the versions that it asks for has taken the plan's
      // place.
      faults.removeIf(
          fault ->
              fault instanceof Fault.NotInstalled unmet
                  && Arrays.stream(unmet.entry().asAsked().candidates().packages())
                      .anyMatch(other::contains));
    }
    return faults;
  }
}
