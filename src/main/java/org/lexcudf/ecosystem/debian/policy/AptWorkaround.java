package org.lexcudf.ecosystem.debian.policy;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Request;

/**
 * A request under loose pinning, without the holds, or both. Package lists have no option for loose
 * pinning, so for them it only shows which versions to name, and the request is then tried with
 * those.
 */
final class AptWorkaround implements Workaround {
  private final AptAttempt asked;
  private final Set<Lever> levers;
  private final Supplier<AptAttempt> attempt;

  /** The hidden versions that the request names in addition. */
  private final List<Listing> named;

  /** The narrowed attempt is the same as the one asked, with the versions that its entries mean. */
  AptWorkaround(AptAttempt asked, AptAttempt narrowed, Set<Lever> levers) {
    this(
        asked,
        levers,
        List.of(),
        () -> levers.contains(Lever.PIN) ? narrowed.withLoosePinning() : asked);
  }

  private AptWorkaround(
      AptAttempt asked, Set<Lever> levers, List<Listing> named, Supplier<AptAttempt> unpinned) {
    this.asked = asked;
    this.levers = levers;
    this.named = named;
    this.attempt =
        Suppliers.memoize(
            () -> levers.contains(Lever.HOLD) ? unpinned.get().withoutHolds() : unpinned.get());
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
  public Optional<Workaround> narrowedTo(Installation solution) {
    List<Listing> needed = unpinned(solution);
    if (asked.isOfScenario()
        || !levers.contains(Lever.PIN)
        || !named.isEmpty()
        || needed.isEmpty()) {
      return Optional.empty();
    }
    Request naming =
        asked
            .request()
            .plus(new Request(Lists.transform(needed, asked::entryFor), List.of(), List.of()));
    return Optional.of(
        new AptWorkaround(asked, levers, needed, () -> new AptAttempt(asked.policy(), naming)));
  }

  private List<Listing> unpinned(Installation solution) {
    return Arrays.stream(solution.packages())
        .mapToObj(attempt.get().catalog()::deb)
        .filter(deb -> !deb.isInstalled() && !deb.isCandidate() && !deb.isSource())
        .map(Deb::listing)
        .toList();
  }

  @Override
  public Advice advice(Installation solution) {
    Catalog catalog = attempt.get().catalog();
    List<Instruction> instructions = new ArrayList<>();
    if (levers.contains(Lever.HOLD)) {
      RequestedChanges requested = ((AptInterpretation) document().interpretation()).requested();
      catalog.debs().stream()
          .filter(deb -> deb.isInstalled() != solution.contains(deb.id()))
          .filter(deb -> deb.isOnHold() && !requested.isNamed(deb))
          .map(deb -> AptWords.unhold(catalog.identity(deb).shortName()))
          .distinct()
          .forEach(instructions::add);
    }
    List<Listing> allowed = named;
    if (levers.contains(Lever.PIN) && asked.isOfScenario()) {
      instructions.add(Instruction.option("-o", "APT::Solver::Strict-Pinning=no"));
      allowed = unpinned(solution);
    }
    named.forEach(version -> instructions.add(asked.instructionFor(version)));
    return new Advice(
        levers,
        instructions,
        allowed.stream().map(version -> version.identity(catalog.nativeArchitecture())).toList());
  }
}
