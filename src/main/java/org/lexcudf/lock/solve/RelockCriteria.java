package org.lexcudf.lock.solve;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.support.CriteriaLayers;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.verify.Verifier;

/** The criteria by which a lock changes as little as a command allows; docs/locks.md lists them. */
final class RelockCriteria {
  private final Document document;
  private final Universe universe;
  private final CriteriaLayers layers;
  private final EarlierLock earlier;

  /** The user's criteria, or null for the policy's. */
  private final @Nullable Criteria own;

  /** Whether the locked packages already answer the request, so that nothing has to be chosen. */
  private final boolean standsStill;

  RelockCriteria(Document document, EarlierLock earlier, @Nullable Criteria own, Threads threads) {
    this.document = document;
    this.universe = document.problem().universe();
    this.layers = document.interpretation().criteria();
    this.earlier = earlier;
    this.own = own;
    Request request = document.request();
    this.standsStill =
        !request.upgradeAll()
            && !upgradesByName()
            && request.preferences().isEmpty()
            && request.optional().isEmpty()
            && Verifier.faults(document.problem(), universe.installed(), threads).isEmpty();
  }

  /** A file's own request comes again with each lock, so its upgrades are no reason to move. */
  private boolean upgradesByName() {
    return !document.asRead().request().upgrade().containsAll(document.request().upgrade());
  }

  /**
   * The criteria for one solve.
   *
   * @param wanted the locked packages that may still be needed
   * @param needless the packages that earlier solves had for no reason
   * @param following the versions that upgraded packages recommend in place of locked ones
   */
  Criteria of(BitSet wanted, BitSet needless, BitSet following) {
    Criteria pinning =
        CriteriaLayers.unreadBy(requireNonNullElse(own, Criteria.NONE), layers.pinning());
    Term idle = fewest("needless packages", PackageSet.SOLUTION, "needless", needless::get);
    Term lost = fewest("needed packages lost", PackageSet.REMOVED, "needed", wanted::get);
    Term lowered = fewest("downgrades", PackageSet.DOWN, "all", pkg -> true);
    Quantity followers = total(PackageSet.SOLUTION, following::get);
    Term along =
        Term.most("recommended versions brought along", "sum(solution,following)", followers);
    Criteria first =
        Criteria.inOrder(idle)
            .then(pinning)
            .then(upgradesByName() ? layers.upgrading() : Criteria.NONE)
            .then(upgradingAll(wanted))
            .then(Criteria.inOrder(lost, lowered, along));
    if (!document.request().upgradeAll()) {
      BitSet staying = (BitSet) wanted.clone();
      staying.andNot(upgraded());
      Term givenUp = fewest("locked versions given up", PackageSet.CHANGED, "needed", staying::get);
      first = first.then(Criteria.inOrder(givenUp));
    }
    Criteria fewestNew = Criteria.inOrder(Term.fewest("new packages", "new", Quantity.Names.NEW));
    first = standsStill ? first.then(fewestNew) : first;
    Criteria all =
        first.then(
            own == null
                ? lackingFrom(first, layers.usual().get())
                : CriteriaLayers.unreadBy(own, layers.stayingNative()).then(own));
    // Otherwise a package that costs nothing could be in an optimal solution, though in no lock.
    return own == null ? all : all.then(lackingFrom(all, fewestNew));
  }

  /** Where versions coexist, an upgrade must not leave the old one beside the new. */
  private BitSet upgraded() {
    return new Matches(universe.offers())
        .load(upgradesByName() ? document.request().upgrade() : List.<Requirement>of())
        .allPackages();
  }

  private boolean mustStay(int pkg) {
    return earlier.marks(pkg, Mark.PREINSTALLED) && document.policy().locks().keepsPreinstalled();
  }

  /**
   * A policy puts keeping packages before upgrades. That goes for those that it takes to be in use,
   * or else for the preinstalled ones, but not for all that a lock has brought. A preinstalled
   * package that an upgrade replaces may thus go, and the user is then asked to accept that.
   */
  private Criteria upgradingAll(BitSet wanted) {
    Term preinstalled =
        fewest("preinstalled packages lost", PackageSet.REMOVED, "preinstalled", this::mustStay);
    List<Term> terms = new ArrayList<>();
    for (Term term : layers.upgradingAll().terms()) {
      if (term.quantity() instanceof Quantity.Total inUse && countsRemovals(term)) {
        IntPredicate counted =
            pkg -> wanted.get(pkg) && inUse.weight().of(universe, pkg).signum() > 0;
        terms.add(
            new Term(term.name(), total(PackageSet.REMOVED, counted), term.factor(), term.label()));
      } else {
        terms.add(countsRemovals(term) ? preinstalled : term);
      }
    }
    if (terms.stream().noneMatch(term -> term.name().equals(preinstalled.name()))) {
      terms.add(preinstalled);
    }
    return Criteria.inOrder(terms.toArray(Term[]::new));
  }

  /** Further criteria, but for those that have had their turn or would keep what is needless. */
  private static Criteria lackingFrom(Criteria first, Criteria usual) {
    Set<String> done = ImmutableSet.copyOf(Lists.transform(first.terms(), Term::criterion));

    Predicate<Term> isWanted = term -> !countsRemovals(term) && !done.contains(term.criterion());
    List<Criteria.Level> levels = new ArrayList<>(usual.levels());
    levels.removeIf(level -> level.terms().size() == 1 && !isWanted.test(level.terms().get(0)));
    return new Criteria(List.copyOf(levels), usual.text());
  }

  private static boolean countsRemovals(Term term) {
    return term.quantity() == Quantity.Names.REMOVED || term.quantity().set() == PackageSet.REMOVED;
  }

  private static Term fewest(String label, PackageSet set, String adjective, IntPredicate counted) {
    return Term.fewest(label, "sum(" + set + "," + adjective + ")", total(set, counted));
  }

  private static Quantity total(PackageSet set, IntPredicate counted) {
    return new Quantity.Total(set, new Counting(counted));
  }

  private record Counting(IntPredicate counted) implements Weight {
    @Override
    public BigInteger of(Universe universe, int pkg) {
      return counted.test(pkg) ? BigInteger.ONE : BigInteger.ZERO;
    }

    @Override
    public boolean mayBeNegative(Schema schema) {
      return false;
    }
  }
}
