package org.lexcudf.explain.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;

/**
 * An optional entry of the request that a plan leaves out. It has one of the two reasons, or none
 * if it was not looked into.
 *
 * @param pkg the package that the entry has come to
 * @param refutation why it cannot be installed beside the optional packages that the plan has
 * @param with how it goes if it has to be installed
 */
public record Omission(int pkg, @Nullable Refutation refutation, @Nullable WhatIf with) {
  /** Each reason takes a search of its own. */
  private static final int MAX_EXPLAINED = 5;

  static List<Omission> of(Plan plan) {
    Document document = plan.document();
    Universe universe = document.problem().universe();
    BitSet optional =
        new Matches(universe.offers()).load(document.problem().request().optional()).allPackages();
    Installation solution = plan.installation();
    Set<Integer> leftOut = new LinkedHashSet<>();
    for (Requirement entry : document.request().optional()) {
      IntStream meant = Arrays.stream(entry.candidates().packages()).filter(optional::get);
      meant.boxed().max(universe::compare).ifPresent(leftOut::add);
    }
    leftOut.removeIf(solution::contains);
    List<Demand> taken =
        optional.stream().filter(solution::contains).mapToObj(Demand::toInstall).toList();
    List<Omission> omissions = new ArrayList<>();
    for (int pkg : leftOut) {
      omissions.add(
          omissions.size() < MAX_EXPLAINED
              ? explained(pkg, taken, plan)
              : new Omission(pkg, null, null));
    }
    return omissions;
  }

  private static Omission explained(int pkg, List<Demand> taken, Plan plan) {
    Document document = plan.document();
    List<Demand> wanted = List.of(Demand.toInstall(pkg));
    // The policy has reckoned with all optional packages already, so it need not be asked again.
    Document beside =
        document.literally(document.problem().request().demanding(taken).demanding(wanted));
    return Refutation.ifImpossible(plan.task().with(Criteria.NONE).about(beside))
        .map(refutation -> new Omission(pkg, refutation, null))
        .orElseGet(
            () -> new Omission(pkg, null, new WhatIf(plan, document.request().demanding(wanted))));
  }
}
