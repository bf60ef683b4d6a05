package org.lexcudf.ecosystem.debian.policy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.Rescue;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * One request as apt's user means it: its problem, its criteria, and what follows from a solution.
 */
public final class AptInterpretation implements Interpretation {
  private final AptPolicy policy;
  private final Request request;
  private final RequestedChanges requested;
  private final Restrictions restrictions;
  private final Problem problem;

  AptInterpretation(AptPolicy policy, Request request) {
    this.policy = policy;
    this.request = request;
    DebianArchive archive = policy.packages();
    Catalog catalog = archive.catalog();
    requested = new RequestedChanges(catalog, policy.command(), request);
    restrictions = new Restrictions(policy, request, requested);
    Recommends recommends = new Recommends(policy, requested);
    ExpectedPlan expected = new ExpectedPlan(archive, requested, restrictions, recommends);
    Universe universe =
        new Universe(
            catalog.offers(),
            new AptProperties(
                catalog,
                CherishedPackages.find(archive, requested, expected),
                requested::isUpgrade,
                requested::isReturning),
            new AptRelations(archive, restrictions, recommends, expected),
            catalog.installation(),
            restrictions.keeps());
    problem =
        new Problem(
            universe,
            requested.impliedEssentials().isEmpty()
                ? request
                : request.demanding(requested.impliedEssentials()));
  }

  public Catalog catalog() {
    return policy.packages().catalog();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Criteria criteria() {
    if (!policy.hasCommand() && !request.asksForPackages()) {
      return Criteria.paranoid();
    }
    SolverOptions options = policy.system().options();
    if (options != null && options.hasCriteria()) {
      return upgradingAll().then(AptCriteria.withTieBreaks(Criteria.parse(options.preferences())));
    }
    Criteria usual = AptCriteria.of(policy.command(), request, catalog());
    return requested.hasReturning() ? AptCriteria.withoutReturns(usual) : usual;
  }

  /** To ask for an upgrade is to ask for the candidate. */
  @Override
  public Criteria pinning() {
    Criteria pinning = AptCriteria.pinning(catalog());
    return request.upgrade().isEmpty() ? pinning : pinning.then(AptCriteria.upgrading());
  }

  /** A foreign package may be smaller than the native one, but nobody means that by "smallest". */
  @Override
  public Criteria stayingNative() {
    return catalog().architectures().size() > 1 ? AptCriteria.stayingNative() : Criteria.NONE;
  }

  /** The criteria of {@link #pinning} already move what the request upgrades. */
  @Override
  public Criteria upgrading() {
    return Criteria.NONE;
  }

  @Override
  public Criteria upgradingAll() {
    return request.upgradeAll() ? AptCriteria.upgradingAll() : Criteria.NONE;
  }

  @Override
  public boolean wantsRecommends() {
    return !requested.isForBuild();
  }

  @Override
  public List<String> cautions(Installation solution) {
    List<String> cautions = new ArrayList<>();
    for (int pkg : solution.packages()) {
      Deb deb = catalog().deb(pkg);
      Deb candidate = deb.candidateSibling();
      boolean isAskedFor = requested.wanted().contains(deb);
      boolean wasToStay = deb.isInstalled() && !requested.isWanted(deb);
      if (!wasToStay && !isAskedFor && candidate != null && candidate.id() > pkg) {
        cautions.add(
            Printable.of(
                catalog().identity(deb).shortName()
                    + " "
                    + deb.version()
                    + " is older than its candidate, "
                    + candidate.version()));
      }
    }
    return cautions;
  }

  /** The automatically installed packages of a solution that nothing needs. */
  public List<Deb> garbage(Installation solution) {
    return Autoremoval.find(policy.packages(), requested, policy.system().settings(), solution);
  }

  public boolean removesGarbage() {
    return policy.command().has(AptCommand.Switch.AUTOREMOVE)
        && !policy.command().has(AptCommand.Switch.FORBID_REMOVE);
  }

  /**
   * As apt does, this marks as automatic what comes without being asked for. A version that can no
   * longer be had is dropped, and the others keep their ranks.
   */
  @Override
  public Ecosystem after(Installation solution) {
    List<Listing> listings = new ArrayList<>(catalog().hidden());
    for (Deb deb : catalog().debs()) {
      Deb before = deb.installedSibling();
      boolean automatic = !requested.isWanted(deb) && (before == null || !before.isManual());
      boolean held =
          restrictions.isHeld(deb)
              || (deb.isOnHold() && before != null && solution.contains(before.id()));
      if (solution.contains(deb.id()) || deb.listing().isDownloadable()) {
        listings.add(
            deb.listing()
                .with(new Listing.State(solution.contains(deb.id()), automatic, held))
                .withRank(Math.toIntExact(problem.universe().version(deb.id()))));
      }
    }
    return AptPolicy.of(policy.system().withListings(listings)).with(AptCommand.PLAIN).ecosystem();
  }

  @Override
  public List<Workaround> workarounds(List<Requirement> blamed) {
    AptAttempt asked = new AptAttempt(policy, request);
    boolean hasHolds = catalog().debs().stream().anyMatch(restrictions::isHeld);
    List<Workaround> workarounds = new ArrayList<>(VersionWorkaround.nearest(asked, blamed));
    workarounds.addAll(targetReleases());
    if (isPinned()) {
      workarounds.add(new AptWorkaround(asked, EnumSet.of(Workaround.Lever.PIN)));
    }
    if (hasHolds) {
      workarounds.add(new AptWorkaround(asked, EnumSet.of(Workaround.Lever.HOLD)));
    }
    if (isPinned() && hasHolds) {
      workarounds.add(
          new AptWorkaround(asked, EnumSet.of(Workaround.Lever.HOLD, Workaround.Lever.PIN)));
    }
    return workarounds;
  }

  /**
   * Installing something must not cost manual packages only because pinning hides their upgrades.
   */
  @Override
  public List<Rescue> rescues(Installation plan) {
    SolverOptions options = policy.system().options();
    if (options == null || options.hasCriteria() || request.install().isEmpty()) {
      return List.of();
    }
    for (Deb deb : catalog().installed()) {
      if (deb.isManual()
          && !requested.isRemoved(deb)
          && !plan.containsName(problem.universe(), problem.universe().nameOf(deb.id()))) {
        return targetReleases();
      }
    }
    return List.of();
  }

  private boolean isPinned() {
    SolverOptions options = policy.system().options();
    return options != null && options.strictPinning() && !catalog().hidden().isEmpty();
  }

  private List<Rescue> targetReleases() {
    if (!isPinned()) {
      return List.of();
    }
    AptAttempt asked = new AptAttempt(policy, request);
    return TargetRelease.heldBackIn(catalog()).stream()
        .<Rescue>map(release -> new ReleaseWorkaround(asked, release))
        .toList();
  }
}
