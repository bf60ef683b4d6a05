package org.lexcudf.ecosystem.debian.policy;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.request.AptCriteria;
import org.lexcudf.model.Installation;

/**
 * A request under loose pinning, without any holds, or both. It shows which holds to release and
 * which versions to allow, and {@link LiftedWorkaround} then tries just that.
 */
record AptWorkaround(AptAttempt asked, Set<Lever> levers, Supplier<AptAttempt> attempt)
    implements Workaround {
  /** The narrowed attempt is the same as the one asked, with the versions that its entries mean. */
  static AptWorkaround of(AptAttempt asked, AptAttempt narrowed, Lever... pulled) {
    Set<Lever> levers = Set.of(pulled);
    Supplier<AptAttempt> loosened =
        () -> levers.contains(Lever.PIN) ? narrowed.withLoosePinning() : asked;
    return new AptWorkaround(
        asked,
        levers,
        Suppliers.memoize(
            () ->
                levers.contains(Lever.HOLD)
                    ? loosened.get().withoutHolds(deb -> true)
                    : loosened.get()));
  }

  @Override
  public Document document() {
    return attempt.get().document();
  }

  @Override
  public @Nullable Criteria sparingCriteria() {
    return levers.contains(Lever.HOLD)
        ? AptCriteria.leastOverriding(levers.contains(Lever.PIN))
        : null;
  }

  @Override
  public boolean addsTo(List<Advice> earlier) {
    return levers.size() == 1
        || earlier.stream().allMatch(advice -> advice.levers().contains(Lever.VERSION));
  }

  @Override
  public Optional<Workaround> narrowedTo(Installation solution) {
    LiftedWorkaround lifted = lifted(solution);
    return lifted.holds().isEmpty() && lifted.versions().isEmpty()
        ? Optional.empty()
        : Optional.of(lifted);
  }

  @Override
  public Advice advice(Installation solution) {
    return lifted(solution).advice(solution);
  }

  private LiftedWorkaround lifted(Installation solution) {
    AptInterpretation tried = (AptInterpretation) document().interpretation();
    List<Deb> changed =
        tried.catalog().debs().stream()
            .filter(deb -> deb.isInstalled() != solution.contains(deb.id()))
            .toList();
    return new LiftedWorkaround(
        asked,
        changed.stream()
            .filter(deb -> levers.contains(Lever.HOLD) && deb.isOnHold())
            .filter(deb -> !tried.requested().isNamed(deb))
            .map(deb -> tried.catalog().identity(deb).shortName())
            .distinct()
            .toList(),
        changed.stream()
            .filter(deb -> levers.contains(Lever.PIN) && !deb.isSource())
            .filter(deb -> !deb.isInstalled() && !deb.isCandidate())
            .map(Deb::listing)
            .toList());
  }
}
