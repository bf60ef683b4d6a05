package org.lexcudf.ecosystem.debian.policy;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.DebianKeeps;
import org.lexcudf.ecosystem.debian.archive.RequestedName;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.SuiteSwitch;
import org.lexcudf.ecosystem.naming.AptWords;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Request;

/** A request under a policy, which can be restated for other settings of apt. */
record AptAttempt(AptPolicy policy, Request request) {
  Catalog catalog() {
    return policy.catalog();
  }

  Document document() {
    return new Document(policy.ecosystem(), request);
  }

  /** Whether apt has asked, so that a fix has to be in apt's words. */
  boolean isOfScenario() {
    return policy.system().options().ofScenario();
  }

  AptAttempt withLoosePinning() {
    return on(policy.system().withLoosePinning());
  }

  AptAttempt targeting(String release) {
    return on(policy.system().with(policy.system().pinning().targeting(release)).pinned());
  }

  /** Naming a version on apt's command line makes it the candidate. */
  AptAttempt choosing(Listing version) {
    AptSystem system = policy.system();
    return on(system.with(system.pinning().choosing(Set.of(version.stanza()))).pinned());
  }

  /** What a person would type for a version of the lists: its suite, if that is unambiguous. */
  private String wordsFor(Listing version) {
    Catalog catalog = catalog();
    String name = catalog.identity(version).shortName();
    List<Deb> versions = catalog.versionsOf(version.name(), version.architecture());
    for (String suite : Releases.usualNames(version)) {
      Deb meant = SuiteSwitch.highestIn(suite, versions);
      if (meant != null && meant.stanza() == version.stanza()) {
        return name + "/" + suite;
      }
    }
    return name + " = " + version.version();
  }

  Requirement entryFor(Listing version) {
    return policy.ecosystem().naming().parse(wordsFor(version));
  }

  /** What to type to ask for a version. */
  Instruction instructionFor(Listing version) {
    Identity identity = catalog().identity(version);
    return isOfScenario()
        ? AptWords.entry(Fact.Kind.INSTALL, identity.shortName(), identity.version())
        : Instruction.option("--install", wordsFor(version));
  }

  AptAttempt withoutHolds(Predicate<Deb> released) {
    Set<Request.Lift> holds =
        catalog().debs().stream()
            .filter(deb -> deb.isOnHold() && released.test(deb))
            .map(deb -> new Request.Lift(deb.id(), DebianKeeps.HOLD))
            .collect(toImmutableSet());
    return new AptAttempt(policy, request.lifting(holds));
  }

  /** Showing other versions renumbers a scenario's packages, so the request is renumbered too. */
  private AptAttempt on(AptSystem system) {
    AptPolicy other = policy.on(system);
    Catalog to = other.catalog();
    Request entries = request.map(entry -> transfer(entry, other.packages()));
    Set<Request.Lift> lifted = new HashSet<>();
    for (Request.Lift lift : request.lifted()) {
      same(lift.pkg(), to).forEach(deb -> lifted.add(new Request.Lift(deb.id(), lift.keep())));
    }
    List<Demand> demands = request.demands().stream().map(demand -> transfer(demand, to)).toList();
    return new AptAttempt(other, entries.withDemands(demands).withLifted(lifted));
  }

  private Requirement transfer(Requirement entry, DebianArchive to) {
    if (entry.origin() instanceof RequestedName name && !entry.isNarrowed()) {
      return name.in(to).requirement();
    }
    List<Deb> meant = new ArrayList<>();
    for (int pkg : entry.candidates().packages()) {
      // An entry is narrowed to the candidate, whichever version that is.
      if (entry.isNarrowed() && catalog().deb(pkg).isCandidate()) {
        versions(pkg, to.catalog()).stream().filter(Deb::isCandidate).forEach(meant::add);
      } else {
        meant.addAll(same(pkg, to.catalog()));
      }
    }
    return new Requirement(to.catalog().candidates(meant), entry.origin());
  }

  private Demand transfer(Demand demand, Catalog to) {
    return demand.on(
        demand.packages().stream()
            .flatMap(pkg -> (demand.safeguard() ? versions(pkg, to) : same(pkg, to)).stream())
            .map(Deb::id)
            .distinct()
            .toList());
  }

  /** The versions that a package's name and architecture have in another catalog. */
  List<Deb> versions(int pkg, Catalog other) {
    Deb deb = catalog().deb(pkg);
    return other.versionsOf(deb.name(), deb.architecture());
  }

  private List<Deb> same(int pkg, Catalog other) {
    return versions(pkg, other).stream()
        .filter(deb -> deb.stanza() == catalog().deb(pkg).stanza())
        .toList();
  }
}
