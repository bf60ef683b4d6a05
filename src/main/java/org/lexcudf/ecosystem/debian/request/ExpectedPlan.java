package org.lexcudf.ecosystem.debian.request;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.support.ResolvedClause;

/**
 * The plan that an apt user would expect: the request, then what it cannot do without, then for
 * each open choice and each Recommends the first alternative that fits in. It is only a guess. It
 * says which alternative counts as the first, and the solver finds the nearest plan that is valid.
 */
public final class ExpectedPlan {
  /** A package this far down a chain of dependencies is taken to fit in without a look. */
  private static final int MAX_DEPTH = 100;

  /** Once so many packages have been tried, no further one fits in. */
  private static final int MAX_TRIALS = 200_000;

  /** Of more options than this, the first so many are tried, and none is compared with another. */
  private static final int MAX_OPTIONS = 200;

  private static final Comparator<Deb> UPGRADES_FIRST =
      Comparator.comparing(Deb::isCandidate).thenComparing(ExpectedPlan::isUpgrade).reversed();

  /** A version that came, and the one that it replaced. */
  private record Arrival(Deb deb, @Nullable Deb replaced) {}

  private final Catalog catalog;
  private final DebianArchive archive;
  private final RequestedChanges requested;
  private final Restrictions restrictions;
  private final Recommends recommends;
  private final BitSet present = new BitSet();
  private final Map<Integer, Deb> presentByName = new HashMap<>();
  private final List<Arrival> arrivals = new ArrayList<>();

  /** For each package, those that exclude it and are or once were among the arrivals. */
  private final Map<Deb, Set<Deb>> objectors = new HashMap<>();

  private final Map<Deb, List<ResolvedClause>> recommended = new HashMap<>();

  /** The option that last met a clause, since many packages may share one that has many options. */
  private final Map<DebClause, Deb> metBy = new HashMap<>();

  private int trials;

  public ExpectedPlan(
      DebianArchive archive,
      RequestedChanges requested,
      Restrictions restrictions,
      Recommends recommends) {
    this.archive = archive;
    this.catalog = archive.catalog();
    this.requested = requested;
    this.restrictions = restrictions;
    this.recommends = recommends;
    Iterables.filter(catalog.installed(), deb -> !requested.isRemoved(deb)).forEach(this::place);
    requested.wanted().forEach(this::add);
    for (Deb deb : requested.hopedFor()) {
      if (mayCome(deb) && !requested.isWanted(deb)) {
        add(deb);
      }
    }
    completeForced();
    for (int i = 0; i < arrivals.size(); i++) {
      followRecommends(arrivals.get(i).deb());
    }
  }

  boolean has(Deb deb) {
    return present.get(deb.id());
  }

  /** The versions that come. */
  List<Deb> arrivals() {
    return Lists.transform(arrivals, Arrival::deb);
  }

  /** The package's Recommends that fit in, each narrowed to what it is expected to bring. */
  List<ResolvedClause> recommended(Deb deb) {
    return recommended.getOrDefault(deb, List.of());
  }

  /** The options of a dependency that has alternatives, with the expected one first. */
  List<Deb> ordered(DebClause clause) {
    List<Deb> options = clause.options();
    Deb best = options.get(0);
    Set<Deb> meeting = new HashSet<>(options);
    for (Deb option : options) {
      if (distance(option, meeting).compareTo(distance(best, meeting)) < 0) {
        best = option;
      }
    }
    List<Deb> ordered = new ArrayList<>(best.siblings());
    ordered.retainAll(meeting);
    for (Deb option : options) {
      if (!option.isSiblingOf(best)) {
        ordered.add(option);
      }
    }
    return ordered;
  }

  /** How much has to happen for an option to meet a dependency. */
  private Distance distance(Deb option, Set<Deb> options) {
    Deb installed = option.installedSibling();
    if (has(option)) {
      return installed != null && options.contains(installed)
          ? Distance.MET_ALREADY
          : Distance.COMES_ANYWAY;
    } else if (option.isInstalled() && !requested.isRemoved(option)) {
      return Distance.WOULD_HAVE_TO_STAY;
    } else if (!mayCome(option)) {
      return Distance.MAY_NOT_COME;
    }
    return installed != null ? Distance.OTHER_VERSION : Distance.NEW_NAME;
  }

  /** From the nearest to the farthest. */
  private enum Distance {
    MET_ALREADY,
    COMES_ANYWAY,
    WOULD_HAVE_TO_STAY,
    OTHER_VERSION,
    NEW_NAME,
    MAY_NOT_COME
  }

  private boolean mayCome(Deb deb) {
    return !requested.isRemoved(deb)
        && !requested.isReturning(deb)
        && !restrictions.isHeld(deb)
        && restrictions.ban(deb) == null;
  }

  private void add(Deb deb) {
    if (!has(deb)) {
      Deb replaced = presentSibling(deb);
      place(deb);
      arrivals.add(new Arrival(deb, replaced));
      for (Deb rival : archive.rivals(deb)) {
        objectors.computeIfAbsent(rival, unused -> new LinkedHashSet<>()).add(deb);
      }
    }
  }

  private @Nullable Deb presentSibling(Deb deb) {
    return presentByName.get(catalog.nameOf(deb));
  }

  private void place(Deb deb) {
    Deb replaced = presentByName.put(catalog.nameOf(deb), deb);
    if (replaced != null) {
      present.clear(replaced.id());
    }
    present.set(deb.id());
  }

  private void takeBack(int kept) {
    while (arrivals.size() > kept) {
      Arrival last = arrivals.remove(arrivals.size() - 1);
      if (last.replaced() != null) {
        place(last.replaced());
      } else {
        present.clear(last.deb().id());
        presentByName.remove(catalog.nameOf(last.deb()));
      }
    }
  }

  private boolean isMet(DebClause clause) {
    Deb known = metBy.get(clause);
    if (known != null && has(known)) {
      return true;
    }
    for (Deb option : clause.options()) {
      if (has(option)) {
        metBy.put(clause, option);
        return true;
      }
    }
    return false;
  }

  /** Adds what is needed, whatever is in its way. Choices wait, since others may meet them. */
  private void completeForced() {
    Deque<DebClause> choices = new ArrayDeque<>();
    int next = 0;
    while (next < arrivals.size() || !choices.isEmpty()) {
      if (next == arrivals.size()) {
        DebClause choice = choices.removeFirst();
        if (!isMet(choice) && choose(choice, 0) == null) {
          force(choice);
        }
      } else {
        Deb deb = arrivals.get(next++).deb();
        for (DebClause clause : archive.clauses(deb, Key.DEPENDS)) {
          if (clause.isChoice()) {
            choices.addLast(clause);
          } else if (!isMet(clause)) {
            force(clause);
          }
        }
      }
    }
  }

  private void force(DebClause clause) {
    List<Deb> options = open(clause);
    if (!options.isEmpty()) {
      add(options.get(0));
    }
  }

  /** The options that could still come: upgrades, then other candidates, then the rest. */
  private List<Deb> open(DebClause clause) {
    List<Deb> open = new ArrayList<>(clause.options());
    open.removeIf(option -> !isOpen(option));
    open.sort(UPGRADES_FIRST);
    return open;
  }

  private static boolean isUpgrade(Deb deb) {
    return deb.isCandidate() && deb.installedSibling() != null;
  }

  private boolean isOpen(Deb deb) {
    Deb current = presentSibling(deb);
    return !deb.isInstalled()
        && mayCome(deb)
        && (current == null || (current.isInstalled() && !requested.isWanted(current)));
  }

  /**
   * Adds the first option that fits in. Of providers that apt likes equally, it takes the one that
   * brings least.
   */
  private @Nullable Deb choose(DebClause clause, int depth) {
    List<Deb> open = open(clause);
    List<Deb> options = open.subList(0, Math.min(open.size(), MAX_OPTIONS));
    int mark = arrivals.size();
    Deb best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < options.size(); i++) {
      Deb option = options.get(i);
      boolean hasEqual =
          open.size() <= MAX_OPTIONS
              && i + 1 < options.size()
              && areEqualProviders(option, options.get(i + 1), clause);
      if (fitIn(option, depth) && arrivals.size() - mark < least) {
        if (!hasEqual) {
          return option;
        }
        best = option;
        least = arrivals.size() - mark;
      }
      takeBack(mark);
      if (best != null && !hasEqual) {
        break;
      }
    }
    return best != null && fitIn(best, depth) ? best : null;
  }

  private boolean areEqualProviders(Deb a, Deb b, DebClause clause) {
    if (a.priority() != b.priority()
        || !a.architecture().equals(b.architecture())
        || a.isCandidate() != b.isCandidate()
        || (a.installedSibling() == null) != (b.installedSibling() == null)) {
      return false;
    }
    Set<String> firstProvides = providedBy(a);
    Set<String> secondProvides = providedBy(b);
    if (firstProvides.isEmpty()) {
      return false;
    }
    for (Atom atom : clause.atoms()) {
      if (atom.name().equals(a.name())) {
        return false;
      }
      boolean byFirst = firstProvides.contains(atom.name());
      boolean bySecond = secondProvides.contains(atom.name()) || atom.name().equals(b.name());
      if (byFirst || bySecond) {
        return byFirst && bySecond;
      }
    }
    return false;
  }

  private static Set<String> providedBy(Deb deb) {
    return ImmutableSet.copyOf(Lists.transform(deb.stanza().atoms(Key.PROVIDES), Atom::name));
  }

  /** Adds a package with all that it needs, if that removes nothing. */
  private boolean fitIn(Deb deb, int depth) {
    int mark = arrivals.size();
    add(deb);
    boolean fits =
        ++trials < MAX_TRIALS
            && (depth == MAX_DEPTH
                || (makesRoom(deb, depth + 1)
                    && meetsNeeds(deb, /* choices= */ false, depth + 1)
                    && meetsNeeds(deb, /* choices= */ true, depth + 1)));
    if (!fits) {
      takeBack(mark);
    }
    return fits;
  }

  /** Upgrades the packages that are in the way of one, and returns whether all could be. */
  private boolean makesRoom(Deb deb, int depth) {
    List<Deb> rivals = archive.rivals(deb);
    rivals.addAll(archive.installedObjectorsTo(deb));
    rivals.addAll(objectors.getOrDefault(deb, Set.of()));
    for (Deb rival : rivals) {
      Deb upgrade = rival.candidateSibling();
      if (has(rival) && !(upgrade != null && isOpen(upgrade) && fitIn(upgrade, depth))) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsNeeds(Deb deb, boolean choices, int depth) {
    for (DebClause clause : archive.clauses(deb, Key.DEPENDS)) {
      if (clause.isChoice() == choices && !isMet(clause) && choose(clause, depth) == null) {
        return false;
      }
    }
    return true;
  }

  private void followRecommends(Deb deb) {
    List<ResolvedClause> met = new ArrayList<>();
    for (DebClause clause : recommends.followed(deb)) {
      Deb chosen = isMet(clause) ? null : choose(clause, 0);
      if (chosen != null) {
        List<Deb> options = new ArrayList<>(clause.options());
        options.removeIf(option -> !option.isSiblingOf(chosen));
        met.add(clause.withOptions(options));
      } else if (isMet(clause)) {
        met.add(clause);
      }
    }
    recommended.put(deb, met);
  }
}
