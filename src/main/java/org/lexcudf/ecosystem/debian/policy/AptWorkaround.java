package org.lexcudf.ecosystem.debian.policy;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.AptWords;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Instruction;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.model.Installation;

/** A request under loose pinning, without the holds, or both. */
final class AptWorkaround implements Workaround {
  private final Set<Lever> levers;
  private final Supplier<AptAttempt> attempt;

  AptWorkaround(AptAttempt asked, Set<Lever> levers) {
    this.levers = levers;
    this.attempt =
        Suppliers.memoize(
            () -> {
              AptAttempt chosen = levers.contains(Lever.PIN) ? asked.withLoosePinning() : asked;
              return levers.contains(Lever.HOLD) ? chosen.withoutHolds() : chosen;
            });
  }

  @Override
  public Document document() {
    return attempt.get().document();
  }

  @Override
  public @Nullable Criteria sparingCriteria() {
    return levers.contains(Lever.HOLD) ? AptCriteria.leastOverriding() : null;
  }

  @Override
  public boolean addsTo(List<Advice> earlier) {
    return levers.size() == 1
        || earlier.stream().allMatch(advice -> advice.levers().contains(Lever.VERSION));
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
    List<Instruction> instructions = new ArrayList<>();
    if (levers.contains(Lever.HOLD)) {
      changed.stream()
          .filter(deb -> deb.isOnHold() && !requested.isNamed(deb))
          .map(deb -> AptWords.unhold(catalog.identity(deb).shortName()))
          .distinct()
          .forEach(instructions::add);
    }
    if (levers.contains(Lever.PIN)) {
      instructions.add(Instruction.option("-o", "APT::Solver::Strict-Pinning=no"));
    }
    return new Advice(
        levers,
        instructions,
        changed.stream()
            .filter(deb -> !deb.isInstalled() && !deb.isCandidate())
            .map(catalog::identity)
            .toList());
  }
}
