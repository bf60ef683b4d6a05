package org.lexcudf.ecosystem.debian.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.Workarounds;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Versions;
import org.lexcudf.ecosystem.debian.request.AptCriteria;
import org.lexcudf.ecosystem.debian.request.AptProperties;
import org.lexcudf.ecosystem.debian.request.AptRelations;
import org.lexcudf.ecosystem.debian.request.Autoremoval;
import org.lexcudf.ecosystem.debian.request.CherishedPackages;
import org.lexcudf.ecosystem.debian.request.ExpectedPlan;
import org.lexcudf.ecosystem.debian.request.Recommends;
import org.lexcudf.ecosystem.debian.request.RequestedChanges;
import org.lexcudf.ecosystem.debian.request.Restrictions;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.system.AptCommand;
import org.lexcudf.ecosystem.debian.system.AptCommand.Switch;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.SolverOptions;
import org.lexcudf.ecosystem.support.CriteriaLayers;
import org.lexcudf.ecosystem.support.Upgrade;
import org.lexcudf.ecosystem.support.Upkeep;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;

/** A request as apt's user means it: its problem, its criteria, and the state afterwards. */
public final class AptInterpretation implements Interpretation, Upkeep {
  /** The request as it was asked, under the policy that it was asked of. */
  private final AptAttempt asked;

  /** The policy once the versions that the request names are the candidates. */
  private final AptPolicy policy;

  private final Request request;
  final RequestedChanges requested;
  private final Restrictions restrictions;

  private final Problem problem;

  /** Whether a package that is really replaced has an upgrade of its own. */
  private final boolean upgradesReplaced;

  AptInterpretation(AptPolicy usual, Request typed) {
    this.asked = new AptAttempt(usual, typed);
    this.policy = NamedVersions.applied(usual, typed);
    this.request = CandidateEntries.of(typed, policy);
    DebianArchive archive = policy.packages();
    Catalog catalog = archive.catalog();
    requested = new RequestedChanges(policy, request);
    restrictions = new Restrictions(policy, request, requested);

    Recommends recommends = new Recommends(policy, requested);
    ExpectedPlan expected = new ExpectedPlan(archive, requested, restrictions, recommends);
    CherishedPackages cherished = new CherishedPackages(archive, requested, expected);
    upgradesReplaced =
        policy.command().isFullUpgrade()
            && catalog.installed().stream()
                .filter(cherished::isReplaced)
                .anyMatch(deb -> deb.candidateSibling() != null && !deb.isCandidate());
    Universe universe =
        new Universe(
            catalog.offers(),
            new AptProperties(
                catalog,
                cherished.ids(),
                requested::isUpgrade,
                cherished::isReplaced,
                requested::isReturning),
            new AptRelations(archive, restrictions, recommends, expected),
            catalog.installation(),
            restrictions.keeps());
    List<Demand> essentials = requested.impliedEssentials();
    problem = new Problem(universe, essentials.isEmpty() ? request : request.demanding(essentials));
  }

  public Catalog catalog() {
    return policy.catalog();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Upkeep upkeep() {
    return this;
  }

  @Override
  public Workarounds workarounds() {
    return new AptWorkarounds(asked, new AptAttempt(policy, request), requested, restrictions);
  }

  @Override
  public boolean isManual(int pkg) {
    return policy.system().start() == AptSystem.Start.MARKED && catalog().deb(pkg).isManual();
  }

  @Override
  public CriteriaLayers criteria() {
    // To ask for an upgrade is to ask for the candidate, so pinning is what moves it.
    Criteria pinning =
        AptCriteria.pinning(catalog())
            .then(request.upgrade().isEmpty() ? Criteria.NONE : AptCriteria.UPGRADING);
    // A foreign package may be smaller than the native one, but nobody means that by "smallest".
    Criteria stayingNative =
        catalog().architectures().size() > 1 ? AptCriteria.STAYING_NATIVE : Criteria.NONE;
    return new CriteriaLayers(
        this::usualCriteria,
        upgradingAll(),
        Criteria.NONE,
        pinning,
        stayingNative,
        policy.hasPins().get());
  }

  private Criteria usualCriteria() {
    if (!policy.hasCommand() && !request.asksForPackages()) {
      return Criteria.paranoid();
    }
    SolverOptions options = policy.system().options();
    if (options.hasCriteria()) {
      return upgradingAll().then(AptCriteria.withTieBreaks(Criteria.parse(options.preferences())));
    }
    Criteria usual = AptCriteria.of(policy.command(), request, catalog(), upgradesReplaced);
    return requested.hasReturning() ? AptCriteria.NO_RETURNS.then(usual) : usual;
  }

  private Criteria upgradingAll() {
    return request.upgradeAll() ? AptCriteria.upgradingAll(upgradesReplaced) : Criteria.NONE;
  }

  @Override
  public boolean wantsRecommends() {
    return !requested.isForBuild() && !policy.command().has(Switch.NO_RECOMMENDS);
  }

  @Override
  public List<String> cautions(Installation solution) {
    List<String> cautions = new ArrayList<>();
    for (Deb deb : catalog().debs(solution.packages())) {
      Deb candidate = deb.candidateSibling();
      boolean isAskedFor = requested.wanted().contains(deb);
      boolean wasToStay = deb.isInstalled() && !requested.isWanted(deb);
      if (!wasToStay && !isAskedFor && candidate != null && candidate.id() > deb.id()) {
        String taken = catalog().shortName(deb) + " " + deb.version();
        cautions.add(Printable.of(taken + " is older than its candidate, " + candidate.version()));
      }
    }
    return cautions;
  }

  /**
   * The automatically installed packages of a solution that nothing needs. If the settings leave
   * that in doubt, there are none.
   *
   * @throws InputException if they are to be removed, and it is not known which they are
   */
  public List<Deb> garbage(Installation solution) {
    AptSettings settings = policy.system().settings();
    List<Deb> garbage = new Autoremoval(policy.packages(), requested, settings, solution).find();
    if (removesGarbage() || settings.removesGarbage()) {
      requireCertain(garbage);
    }
    return settings.areComplete() ? garbage : List.of();
  }

  /** Refuses a removal that the request does not name, if the package may be Protected. */
  public void requireRemovable(Deb installed) {
    if (!requested.isNamed(installed)) {
      policy.system().settings().requireKnownProtection(installed.name());
    }
  }

  /** Refuses to remove garbage unless the marks and settings that could spare it are known. */
  private void requireCertain(List<Deb> garbage) {
    if (policy.system().start() == AptSystem.Start.MARKS_ELSEWHERE
        && !catalog().installed().isEmpty()) {
      throw new InputException(
          "no garbage can be removed, since no package is known to be automatic\n"
              + "Give --installed a dpkg/status that has apt's marks beside it, in apt/extended_states.");
    } else if (!garbage.isEmpty()) {
      policy.system().settings().requireComplete();
    }
    for (Deb deb : request.modes().contains(Request.Mode.AUTOREMOVE) ? garbage : List.<Deb>of()) {
      if (deb.installedSibling() != null
          && deb.listing().copies().stream().allMatch(Listing::isFromApt)) {
        throw new InputException(
            "no garbage can be removed, since a scenario does not say whether "
                + Printable.of(deb.name())
                + " is Protected\nAdd the system's status file, as by --installed /var/lib/dpkg/status.");
      }
    }
  }

  @Override
  public List<Integer> unneeded(Installation solution) {
    return removesGarbage() ? garbage(solution).stream().map(Deb::id).toList() : List.of();
  }

  @Override
  public Optional<Upgrade> soughtUpgrade(int pkg) {
    return restrictions.soughtUpgrade(catalog().deb(pkg));
  }

  public boolean removesGarbage() {
    // Under a scenario, apt itself acts on that setting.
    boolean isSet =
        !policy.system().options().ofScenario()
            && policy.hasCommand()
            && policy.system().settings().removesGarbage();
    return (isSet || policy.command().has(Switch.AUTOREMOVE))
        && !policy.command().has(Switch.FORBID_REMOVE);
  }

  /**
   * As apt does, this marks as automatic what comes without being asked for. A version that can no
   * longer be had is dropped, and the others keep their ranks.
   */
  @Override
  public Ecosystem after(Installation solution) {
    List<Listing> listings = new ArrayList<>(policy.packages().hidden().leftOut());
    for (Deb deb : catalog().debs()) {
      Deb before = deb.installedSibling();
      boolean automatic = !requested.isWanted(deb) && (before == null || !before.isManual());
      boolean held =
          restrictions.isHeld(deb)
              || (deb.isOnHold() && before != null && solution.contains(before.id()));
      if (solution.contains(deb.id()) || deb.listing().isDownloadable()) {
        Listing.State state = new Listing.State(solution.contains(deb.id()), automatic, held);
        int rank = Math.toIntExact(problem.universe().version(deb.id()));
        listings.add(deb.listing().with(state).withRank(rank));
      }
    }
    AptSystem system = asked.policy().system().withListings(Versions.sorted(listings));
    return AptPolicy.of(system.pinned()).with(AptCommand.PLAIN).ecosystem();
  }
}
