package org.lexcudf.ecosystem.debian.policy;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.SavingWorkaround;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.request.AptCriteria;
import org.lexcudf.ecosystem.debian.system.TargetRelease;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Identity;

/** A request with apt's option -t. */
final class ReleaseWorkaround implements SavingWorkaround {
  private final AptAttempt asked;
  private final TargetRelease release;
  private final Supplier<AptAttempt> targeted;

  /** The versions that the request asks for without the option. */
  private final Set<Deb> wanted;

  ReleaseWorkaround(AptAttempt asked, Set<Deb> wanted, TargetRelease release) {
    this.wanted = wanted;
    this.asked = asked;
    this.release = release;
    this.targeted = Suppliers.memoize(() -> asked.targeting(release));
  }

  @Override
  public Document document() {
    return targeted.get().document();
  }

  @Override
  public Criteria keepingCriteria() {
    return AptCriteria.sparingManual();
  }

  @Override
  public Advice advice(Installation solution) {
    Catalog catalog = targeted.get().catalog();
    List<Identity> allowed =
        Arrays.stream(solution.packages())
            .mapToObj(catalog::deb)
            .filter(deb -> !deb.isInstalled() && !isCandidateAsAsked(deb))
            .map(catalog::identity)
            .toList();
    return new Advice(
        Set.of(Lever.PIN), List.of(Instruction.option("-t", release.name())), allowed);
  }

  private boolean isCandidateAsAsked(Deb deb) {
    return targeted.get().versions(deb.id(), asked.catalog()).stream()
        .anyMatch(old -> old.isCandidate() && old.stanza() == deb.stanza());
  }

  @Override
  public List<Demand> safeguards(Installation plan, Installation rescued) {
    List<Deb> manual = asked.catalog().installed().stream().filter(Deb::isManual).toList();
    Catalog other = targeted.get().catalog();
    List<Deb> spared =
        manual.stream().filter(deb -> hasAny(rescued, asked.versions(deb.id(), other))).toList();
    if (!wanted.stream().allMatch(deb -> hasAtLeast(deb, rescued, other))
        || spared.size() <= manual.stream().filter(deb -> hasAny(plan, deb.siblings())).count()) {
      return List.of();
    }
    return spared.stream()
        .map(
            deb ->
                Demand.toStay(deb.siblings().stream().map(Deb::id).toList(), "installed manually"))
        .toList();
  }

  /** A release that takes an older version of what is asked for has not done what was asked. */
  private static boolean hasAtLeast(Deb asked, Installation rescued, Catalog other) {
    return other.versionsOf(asked.name(), asked.architecture()).stream()
        .anyMatch(
            deb ->
                rescued.contains(deb.id())
                    && DpkgOrder.compare(deb.version(), asked.version()) >= 0);
  }

  private static boolean hasAny(Installation installation, List<Deb> versions) {
    return versions.stream().anyMatch(deb -> installation.contains(deb.id()));
  }
}
