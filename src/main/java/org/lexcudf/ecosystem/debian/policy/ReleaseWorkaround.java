package org.lexcudf.ecosystem.debian.policy;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.SavingWorkaround;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.request.AptCriteria;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Identity;

/**
 * A request with apt's option -t.
 *
 * @param wanted the versions that the request asks for without the option
 */
record ReleaseWorkaround(
    AptAttempt asked, Set<Deb> wanted, String release, Supplier<AptAttempt> targeted)
    implements SavingWorkaround {
  static ReleaseWorkaround of(AptAttempt asked, Set<Deb> wanted, String release) {
    return new ReleaseWorkaround(
        asked, wanted, release, Suppliers.memoize(() -> asked.targeting(release)));
  }

  @Override
  public Document document() {
    return targeted.get().document();
  }

  @Override
  public Criteria keepingCriteria() {
    return AptCriteria.SPARING_MANUAL;
  }

  @Override
  public Advice advice(Installation solution) {
    Catalog catalog = targeted.get().catalog();
    List<Identity> allowed =
        catalog.debs(solution.packages()).stream()
            .filter(deb -> !deb.isInstalled() && !isCandidateAsAsked(deb))
            .map(catalog::identity)
            .toList();
    return new Advice(Set.of(Lever.PIN), List.of(Instruction.option("-t", release)), allowed);
  }

  private boolean isCandidateAsAsked(Deb deb) {
    return targeted.get().versions(deb.id(), asked.catalog()).stream()
        .anyMatch(old -> old.isCandidate() && old.stanza() == deb.stanza());
  }

  @Override
  public List<Demand> safeguards(Installation plan, Installation targetedPlan) {
    List<Deb> manual = asked.catalog().installed().stream().filter(Deb::isManual).toList();
    Catalog other = targeted.get().catalog();
    List<Deb> spared =
        manual.stream()
            .filter(deb -> hasAny(targetedPlan, asked.versions(deb.id(), other)))
            .toList();
    if (!wanted.stream().allMatch(deb -> hasAtLeast(deb, targetedPlan, other))
        || spared.size() <= manual.stream().filter(deb -> hasAny(plan, deb.siblings())).count()) {
      return List.of();
    }
    return spared.stream()
        .map(deb -> Demand.toStay(deb.siblingIds(), "installed manually"))
        .toList();
  }

  /** A release that takes an older version of what is asked for has not done what was asked. */
  private static boolean hasAtLeast(Deb asked, Installation targetedPlan, Catalog other) {
    return other.versionsOf(asked.name(), asked.architecture()).stream()
        .filter(deb -> targetedPlan.contains(deb.id()))
        .anyMatch(deb -> DpkgOrder.compare(deb.version(), asked.version()) >= 0);
  }

  private static boolean hasAny(Installation installation, List<Deb> versions) {
    return versions.stream().anyMatch(deb -> installation.contains(deb.id()));
  }
}
