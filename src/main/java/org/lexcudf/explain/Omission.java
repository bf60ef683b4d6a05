package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;

/**
 * An optional entry of the request that a plan leaves out.
 *
 * @param pkg the package that the entry has come to
 * @param with how it goes if the package has to be installed, or null if that was not tried
 * @param refutation why that is impossible, if it is
 */
public record Omission(int pkg, @Nullable WhatIf with, @Nullable Refutation refutation) {
  /** Each reason takes a solve of its own. */
  private static final int MAX_EXPLAINED = 5;

  static List<Omission> of(Plan plan) {
    Document document = plan.task().document();
    Universe universe = document.problem().universe();
    BitSet optional =
        new Matches(universe.offers()).load(document.problem().request().optional()).allPackages();
    Installation solution = plan.solved().installation();
    List<Integer> leftOut =
        document.request().optional().stream()
            .flatMap(
                entry ->
                    Arrays.stream(entry.candidates().packages())
                        .filter(optional::get)
                        .boxed()
                        .max(universe::compare)
                        .stream())
            .filter(pkg -> !solution.contains(pkg))
            .distinct()
            .toList();
    List<Omission> omissions = new ArrayList<>();
    for (int pkg : leftOut) {
      omissions.add(
          omissions.size() < MAX_EXPLAINED ? explained(pkg, plan) : new Omission(pkg, null, null));
    }
    return omissions;
  }

  private static Omission explained(int pkg, Plan plan) {
    Request request = plan.task().document().request();
    WhatIf with = new WhatIf(plan, request.demanding(List.of(new Demand(List.of(pkg), true))));
    return new Omission(
        pkg,
        with,
        with.verdict() == WhatIf.Verdict.IMPOSSIBLE ? Refutation.brief(with.task()) : null);
  }
}
