package org.lexcudf.ecosystem.debian.policy;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.DebianNaming;
import org.lexcudf.ecosystem.debian.archive.DebianRelations;
import org.lexcudf.ecosystem.debian.catalog.Architectures;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.request.AptProperties;
import org.lexcudf.ecosystem.debian.settings.PhasedUpdates;
import org.lexcudf.ecosystem.debian.system.AptCall;
import org.lexcudf.ecosystem.debian.system.AptCommand;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.Essentials;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.ecosystem.support.RequestSupport;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Request;

/**
 * apt's policy for one system and one command. {@link AptInterpretation} applies it to a request.
 *
 * @param hasPins whether a Release file covers any of its lists
 * @param givenCommand null for package lists of which nothing has been asked
 */
public record AptPolicy(
    AptSystem system,
    DebianArchive packages,
    Supplier<Boolean> hasPins,
    @Nullable AptCommand givenCommand)
    implements Policy, AptCall {
  /** The policy for a system of which nothing has been asked yet. */
  public static AptPolicy of(AptSystem system) {
    Supplier<Boolean> hasPins =
        Suppliers.memoize(() -> system.listings().stream().anyMatch(Releases::hasReleaseFile));
    return new AptPolicy(system, system.archive(), hasPins, null);
  }

  public AptPolicy with(AptCommand other) {
    return new AptPolicy(system, packages, hasPins, other);
  }

  /**
   * The policy for the same files under other settings. The packages of lists keep their ids, but
   * those of a scenario do not if other versions come into view.
   */
  AptPolicy on(AptSystem other) {
    boolean hasSameCatalog =
        !other.options().ofScenario()
            && other.listings() == system.listings()
            && other.architectures().equals(system.architectures());
    return new AptPolicy(
        other, hasSameCatalog ? other.archive(catalog()) : other.archive(), hasPins, givenCommand);
  }

  /** The document of package lists, which have no request of their own. */
  public Document document() {
    return new Document(
        ecosystem(), Request.EMPTY, new Document.Provenance(system.settings().warnings()));
  }

  public Ecosystem ecosystem() {
    Universe universe = plainUniverse(packages);
    return new Ecosystem(
        universe,
        new DebianNaming(universe, packages, /* aboutSources= */ false, system::releasing),
        this);
  }

  static Universe plainUniverse(DebianArchive archive) {
    Catalog catalog = archive.catalog();
    Predicate<Deb> isUpgrade = deb -> deb.isCandidate() && !deb.isInstalled();
    return new Universe(
        catalog.offers(),
        new AptProperties(catalog, new BitSet(), isUpgrade, deb -> false, deb -> false),
        new DebianRelations(archive),
        catalog.installation(),
        Map.of());
  }

  @Override
  public AptCommand command() {
    return requireNonNullElse(givenCommand, AptCommand.PLAIN);
  }

  boolean hasCommand() {
    return givenCommand != null;
  }

  @Override
  public Interpretation interpret(Request request) {
    boolean addsSwitches = request.upgradeAll() || !request.modes().isEmpty();
    return new AptInterpretation(addsSwitches ? with(command().asIn(request)) : this, request);
  }

  @Override
  public Policy variant(Use use, Criteria own) {
    return switch (use) {
      case NEW_REQUEST -> with(AptCommand.PLAIN);
      case OWN_CRITERIA -> under(own);
      case JUDGING -> forJudging();
      case LOCK -> forLock();
    };
  }

  /** Criteria that rank versions other than the candidate make sense only if those are allowed. */
  private Policy under(Criteria own) {
    boolean ranksOthers =
        own.properties().contains(AptProperties.UNPINNED.name())
            || own.properties().contains(AptProperties.NOT_AUTOMATIC.name());
    return ranksOthers && !system.options().ofScenario() ? on(system.withLoosePinning()) : this;
  }

  /** Judging allows any version and architecture, so that newer lists leave an answer valid. */
  private Policy forJudging() {
    if (system.options().ofScenario()) {
      return this;
    }
    Architectures architectures = system.architectures();
    for (String listed : catalog().architectures()) {
      architectures = architectures.with(listed);
    }
    return on(system.withLoosePinning().with(architectures));
  }

  /** A lock is for any machine, so it must not take updates that are still being phased in. */
  private Policy forLock() {
    if (system.listings().stream().noneMatch(PhasedUpdates::isPhasing)) {
      return this;
    }
    return system.options().ofScenario()
        ? new AptPolicy(
            system.with(system.options().forAnyMachine()), packages, hasPins, givenCommand)
        : on(system.with(system.pinning().lockingWith(Set.of())).pinned());
  }

  @Override
  public Archive archive() {
    return ArchiveSelection.ofPackages(this);
  }

  @Override
  public Optional<Archive> sources() {
    return Optional.of(ArchiveSelection.ofSources(this));
  }

  @Override
  public RequestSupport requests() {
    return new RequestSupport() {
      @Override
      public List<Demand> essentials() {
        return Essentials.ofCandidates(catalog());
      }

      @Override
      public void acceptModes() {}

      @Override
      public boolean upgradesAll() {
        return command().has(AptCommand.Switch.UPGRADE_ALL);
      }
    };
  }

  @Override
  public LockSupport locks() {
    return new AptLocks(this);
  }
}
