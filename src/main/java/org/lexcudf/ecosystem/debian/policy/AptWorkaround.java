package org.lexcudf.ecosystem.debian.policy;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.RequestedName;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/** A request under loose pinning, without the holds, or both. */
final class AptWorkaround implements Workaround {
  /** What the user could change. */
  enum Lever {
    LOOSE_PINNING,
    UNHOLD
  }

  private record Attempt(AptPolicy policy, Request request) {}

  private final Set<Lever> levers;
  private final Supplier<Attempt> attempt;

  AptWorkaround(AptPolicy policy, Request request, Set<Lever> levers) {
    this.levers = levers;
    this.attempt =
        Suppliers.memoize(
            () -> {
              Attempt pinned = new Attempt(policy, request);
              Attempt chosen =
                  levers.contains(Lever.LOOSE_PINNING) ? withLoosePinning(pinned) : pinned;
              return levers.contains(Lever.UNHOLD) ? withoutHolds(chosen) : chosen;
            });
  }

  /** More versions come into view, so the packages get new ids, and the request has to follow. */
  private static Attempt withLoosePinning(Attempt strict) {
    AptSystem system = strict.policy().system();
    AptPolicy loose =
        AptPolicy.of(system.with(requireNonNull(system.options()).withLoosePinning()))
            .with(strict.policy().command());
    Catalog from = strict.policy().packages().catalog();
    return new Attempt(
        loose, strict.request().map(entry -> transfer(entry, from, loose.packages())));
  }

  private static Requirement transfer(Requirement entry, Catalog from, DebianArchive to) {
    if (entry.origin() instanceof RequestedName name) {
      return name.in(to).requirement();
    }
    List<Deb> same = new ArrayList<>();
    for (int pkg : entry.candidates().packages()) {
      Deb old = from.deb(pkg);
      to.catalog().named(old.name()).stream()
          .filter(deb -> deb.stanza() == old.stanza())
          .forEach(same::add);
    }
    return new Requirement(to.catalog().candidates(same), entry.origin());
  }

  private static Attempt withoutHolds(Attempt held) {
    Set<Request.Lift> holds =
        held.policy().packages().catalog().debs().stream()
            .filter(Deb::isOnHold)
            .map(deb -> new Request.Lift(deb.id(), Restrictions.HOLD))
            .collect(toImmutableSet());
    return new Attempt(held.policy(), held.request().lifting(holds));
  }

  @Override
  public Document document() {
    return new Document(attempt.get().policy().ecosystem(), attempt.get().request());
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
            .map(deb -> shellWord(catalog.identity(deb).shortName()))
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

  /** People paste the command, so a name that Debian would not allow is quoted. */
  private static String shellWord(String name) {
    return name.matches("[a-z0-9][a-z0-9+.:-]*") ? name : "'" + name.replace("'", "'\\''") + "'";
  }
}
