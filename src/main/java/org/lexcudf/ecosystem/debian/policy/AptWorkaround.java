package org.lexcudf.ecosystem.debian.policy;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.model.Installation;

/** A request under loose pinning, without the holds, or both. */
final class AptWorkaround implements Workaround {
  /** What the user could change. */
  enum Lever {
    LOOSE_PINNING,
    UNHOLD
  }

  private final Set<Lever> levers;
  private final Supplier<AptAttempt> attempt;

  AptWorkaround(AptAttempt asked, Set<Lever> levers) {
    this.levers = levers;
    this.attempt =
        Suppliers.memoize(
            () -> {
              AptAttempt chosen =
                  levers.contains(Lever.LOOSE_PINNING) ? asked.withLoosePinning() : asked;
              return levers.contains(Lever.UNHOLD) ? chosen.withoutHolds() : chosen;
            });
  }

  @Override
  public Document document() {
    return attempt.get().document();
  }

  @Override
  public Criteria criteria() {
    return AptCriteria.leastOverriding();
  }

  @Override
  public boolean isLastResort() {
    return levers.size() > 1;
  }

  @Override
  public Advice advice(Installation solution) {
    AptPolicy policy = attempt.get().policy();
    Catalog catalog = policy.packages().catalog();
    RequestedChanges requested =
        new RequestedChanges(catalog, policy.command(), attempt.get().request());
    List<Deb> changed =
        catalog.debs().stream()
            .filter(deb -> deb.isInstalled() != solution.contains(deb.id()))
            .toList();
    String unheld =
        changed.stream()
            .filter(deb -> deb.isOnHold() && !requested.isNamed(deb))
            .map(deb -> Printable.shellWord(catalog.identity(deb).shortName()))
            .distinct()
            .collect(Collectors.joining(" "));
    return new Advice(
        levers.contains(Lever.UNHOLD) ? "apt-mark unhold " + unheld : null,
        levers.contains(Lever.LOOSE_PINNING) ? "-o APT::Solver::Strict-Pinning=no" : null,
        changed.stream()
            .filter(deb -> !deb.isInstalled() && !deb.isCandidate())
            .map(catalog::identity)
            .toList());
  }
}
