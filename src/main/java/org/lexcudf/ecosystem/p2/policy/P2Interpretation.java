package org.lexcudf.ecosystem.p2.policy;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.rules.UnitIndex;
import org.lexcudf.ecosystem.p2.rules.UnitRelations;
import org.lexcudf.ecosystem.p2.rules.UnitRepository;
import org.lexcudf.ecosystem.p2.rules.UnitSlice;
import org.lexcudf.ecosystem.support.CriteriaLayers;
import org.lexcudf.ecosystem.support.UpgradeCriteria;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;

/**
 * One request as a change to a profile's roots. A strict root that stays is a package that is kept,
 * and a new one is an entry to install. The roots decide the slice, and with it the rules and
 * weights.
 */
final class P2Interpretation implements Interpretation {
  private static final Keep STRICT_ROOT = new Keep(Keep.Extent.VERSION, "strict root");
  private static final Keep MOVING_ROOT = new Keep(Keep.Extent.PACKAGE, "strict root");
  private static final Term ROOTS_BEHIND =
      Term.fewest(
          "newer versions of roots passed over",
          "sum(" + UnitProperties.ROOT_LAG.name() + ")",
          new Quantity.Total(
              PackageSet.SOLUTION, new Weight.OfProperty(UnitProperties.ROOT_LAG.name())));

  private final UnitRepository repository;
  private final BitSet kept;
  private final BitSet optional;
  private final BitSet added = new BitSet();

  /** The units that the roots may become, if everything is to be upgraded. */
  private final BitSet moving = new BitSet();

  /** For each such unit, how many better ones its root has. */
  private final Map<Integer, Integer> lags = new HashMap<>();

  /** The roots that a keep of their id does not describe. One unit of each has to be installed. */
  private final List<Demand> successions = new ArrayList<>();

  final Roots roots;

  private final Supplier<Objective> objective;
  private final Problem problem;

  P2Interpretation(P2Policy policy, Request request) {
    repository = policy.repository();
    kept = (BitSet) policy.roots().strict().clone();
    optional = (BitSet) policy.roots().optional().clone();
    request.lifted().forEach(lift -> kept.clear(lift.pkg()));

    List<Requirement> ruledOut = removeRoots(request.remove(), policy.roots().all());
    request.upgrade().forEach(this::dropAllVersions);
    request.optional().forEach(this::addOptionalRoot);
    List<Requirement> install = new ArrayList<>();
    request.install().forEach(entry -> install.add(addStrictRoot(entry, highest(entry))));
    Updates updates = new Updates(repository, policy.installed());
    for (Requirement entry : request.upgrade()) {
      install.add(addStrictRoot(entry, updates.choose(entry).or(() -> highest(entry))));
    }

    if (request.upgradeAll()) {
      BitSet asked = (BitSet) added.clone();
      for (int root : policy.roots().all().stream().toArray()) {
        List<Integer> options = updates.options(root, asked::get);
        // An optional root beside its successor is there on purpose, as when features need both.
        if (optional.get(root) && policy.installed().contains(options.get(options.size() - 1))) {
          continue;
        }
        for (int i = 0; i < options.size(); i++) {
          lags.merge(options.get(i), options.size() - 1 - i, Math::max);
        }
        if (kept.get(root) || (optional.get(root) && !asked.get(root))) {
          letMove(root, options);
        }
      }
    }
    BitSet strict = new Matches(repository.offers()).load(install).allPackages();
    strict.or(kept);
    strict.or(moving);
    roots = new Roots(strict, optional, added);
    Supplier<UnitSlice> rootSlice = Suppliers.memoize(() -> new UnitSlice(repository, roots.all()));
    UnitIndex index = repository.index();
    boolean upgradesAll = request.upgradeAll();
    objective =
        Suppliers.memoize(
            () -> new Objective(index, problem().universe(), roots, rootSlice.get(), upgradesAll));
    UnitSlice ofRoots = roots.all().isEmpty() ? null : rootSlice.get();
    Universe universe =
        new Universe(
            repository.offers(),
            new UnitProperties(repository, objective, lags),
            new UnitRelations(repository, widened(ofRoots, request), ofRoots),
            policy.installed(),
            Maps.toMap(
                kept.stream().iterator(), pkg -> moving.get(pkg) ? MOVING_ROOT : STRICT_ROOT));
    List<Requirement> optionalRoots =
        optional.stream()
            .mapToObj(pkg -> new Requirement(repository.candidates(pkg), originOf(pkg, List.of())))
            .toList();
    problem =
        new Problem(
            universe,
            request
                .withEntries(install, ruledOut, List.of(), optionalRoots)
                .demanding(successions));
  }

  /** Removing a root only stops asking for it. Entries that match no root are ruled out. */
  private List<Requirement> removeRoots(List<Requirement> entries, BitSet before) {
    List<Requirement> ruledOut = new ArrayList<>();
    for (Requirement entry : entries) {
      int[] matches = entry.candidates().packages();
      if (Arrays.stream(matches).noneMatch(before::get)) {
        ruledOut.add(entry);
      }
      Arrays.stream(matches).forEach(this::drop);
    }
    return ruledOut;
  }

  private void dropAllVersions(Requirement upgrade) {
    for (String id : upgrade.origin().names()) {
      if (repository.ids().contains(id)) {
        Arrays.stream(repository.unitsOf(id).packages()).forEach(this::drop);
      }
    }
  }

  /** Lets a root move to one of its options. The one that gets installed becomes a strict root. */
  private void letMove(int root, List<Integer> options) {
    int best =
        Lists.reverse(options).stream()
            .filter(repository.index()::isApplicable)
            .findFirst()
            .orElse(root);
    int[] versions = repository.unitsOf(repository.index().unit(root).id()).packages();
    boolean takesAnyVersion =
        kept.get(root) && Set.copyOf(options).equals(Set.copyOf(Ints.asList(versions)));
    boolean stays =
        kept.get(root) ? options.size() == 1 : options.indexOf(best) <= options.indexOf(root);
    if (stays && !takesAnyVersion) {
      return;
    }
    options.forEach(moving::set);
    if (best != root) {
      added.set(best);
    }
    if (!takesAnyVersion) {
      drop(root);
      successions.add(new Demand(options, true));
    }
  }

  private void drop(int pkg) {
    kept.clear(pkg);
    optional.clear(pkg);
  }

  private void addOptionalRoot(Requirement entry) {
    String text = Printable.quoted(entry.origin().text());
    int pkg = highest(entry).orElseThrow(() -> new InputException("no unit matches " + text));
    kept.clear(pkg);
    for (int root : repository.meetingRoot(pkg).packages()) {
      optional.set(root);
      added.set(root);
    }
  }

  /** Returns the entry that asks for the root. If nothing matches, that is the entry as it was. */
  private Requirement addStrictRoot(Requirement entry, Optional<Integer> chosen) {
    if (chosen.isEmpty()) {
      return entry;
    }
    int pkg = chosen.get();
    drop(pkg);
    added.set(pkg);
    Candidates meeting = repository.meetingRoot(pkg);
    List<NearMiss> misses =
        meeting.isEmpty() ? List.of(new NearMiss(pkg, NearMiss.Mismatch.UNDECLARED)) : List.of();
    return entry.narrowedTo(meeting, originOf(pkg, misses));
  }

  /** A root is one unit: as in p2, the highest that fits. */
  private Optional<Integer> highest(Requirement entry) {
    return Arrays.stream(entry.candidates().packages())
        .boxed()
        .max(
            Comparator.comparing((Integer pkg) -> !repository.index().hasVanished(pkg))
                .thenComparingLong(repository.offers()::versionOf));
  }

  private Origin originOf(int root, List<NearMiss> misses) {
    Unit unit = repository.index().unit(root);
    return new Origin.OfName(unit.toString(), unit.id(), misses);
  }

  /** What preferences and demands want widens the slice, but leaves the weights to the roots. */
  private @Nullable UnitSlice widened(@Nullable UnitSlice ofRoots, Request request) {
    BitSet wanted = new BitSet();
    for (Preference preference : request.preferences()) {
      wanted.or(
          new Matches(repository.offers()).load(preference.formula().items(true)).allPackages());
    }
    request.demands().stream()
        .filter(Demand::present)
        .forEach(demand -> demand.packages().forEach(wanted::set));
    if (wanted.isEmpty()) {
      return ofRoots;
    }
    wanted.or(roots.all());
    return new UnitSlice(repository, wanted);
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public CriteriaLayers criteria() {
    Criteria upgradingAll =
        lags.isEmpty() ? Criteria.NONE : Criteria.inOrder(UpgradeCriteria.DOWNGRADES, ROOTS_BEHIND);
    return CriteriaLayers.of(() -> upgradingAll.then(objective.get().criteria()), upgradingAll);
  }

  @Override
  public Ecosystem after(Installation solution) {
    return new P2Policy(repository, solution, roots.within(solution)).ecosystem();
  }
}
