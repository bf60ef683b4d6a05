package org.lexcudf.ecosystem.debian;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plan that an apt user would expect: the request, then what it cannot do without, then for
 * each open choice and each Recommends the first alternative that fits in. It is only a guess. It
 * says which alternative counts as the first, and the solver finds the nearest plan that is valid.
 */
final class ExpectedPlan {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TRIALS = 200_000;

  /** A version that came, and the one that it replaced. */
  private record Arrival(Deb deb, @Nullable Deb replaced) {}

  private final Catalog catalog;
  private final RequestReading reading;
  private final BitSet present = new BitSet();
  private final List<Arrival> arrivals = new ArrayList<>();

  /** By package, those that exclude it and were ever present. */
  private final Map<Deb, Set<Deb>> objectors = new HashMap<>();

  private final Map<Deb, List<List<Deb>>> recommended = new HashMap<>();
  private int trials;

  ExpectedPlan(Catalog catalog, RequestReading reading, boolean upgradeAll) {
    this.catalog = catalog;
    this.reading = reading;
    for (Deb deb : catalog.installed) {
      present.set(deb.id, !reading.isRemoved(deb));
      noteObjections(deb);
    }
    for (Deb deb : reading.wanted) {
      add(deb);
    }
    for (Deb deb : upgradeAll ? catalog.debs : List.<Deb>of()) {
      if (reading.isUpgrade(deb) && mayCome(deb)) {
        add(deb);
      }
    }
    completeForced();
    for (int i = 0; i < arrivals.size(); i++) {
      followRecommends(arrivals.get(i).deb());
    }
  }

  boolean has(Deb deb) {
    return present.get(deb.id);
  }

  /** The versions that come. */
  List<Deb> arrivals() {
    return Lists.transform(arrivals, Arrival::deb);
  }

  /** For each Recommends of the package that fits in, the packages that it is expected to bring. */
  List<List<Deb>> recommended(Deb deb) {
    return recommended.getOrDefault(deb, List.of());
  }

  /** The options of a dependency, with the expected one first. */
  List<Deb> ordered(Need need) {
    List<Deb> options = need.options();
    if (!need.isChoice()) {
      return options;
    }
    Deb best = options.get(0);
    for (Deb option : options) {
      best = distance(option, options) < distance(best, options) ? option : best;
    }
    List<Deb> ordered = new ArrayList<>(best.siblings);
    ordered.retainAll(options);
    for (Deb option : options) {
      if (!option.isSiblingOf(best)) {
        ordered.add(option);
      }
    }
    return ordered;
  }

  /** How much has to happen for an option to meet a need. */
  private int distance(Deb option, List<Deb> options) {
    Deb installed = option.installedSibling();
    if (has(option)) {
      return installed != null && options.contains(installed) ? 0 : 1;
    }
    return option.installed && !reading.isRemoved(option)
        ? 2
        : !mayCome(option) ? 5 : installed != null ? 3 : 4;
  }

  private boolean mayCome(Deb deb) {
    return !reading.isRemoved(deb) && !reading.isHeld(deb) && reading.ban(deb) == null;
  }

  private void noteObjections(Deb deb) {
    for (Deb rival : catalog.rivals(deb)) {
      objectors.putIfAbsent(rival, new LinkedHashSet<>());
      requireNonNull(objectors.get(rival)).add(deb);
    }
  }

  private void add(Deb deb) {
    if (!has(deb)) {
      Deb replaced = presentSibling(deb);
      if (replaced != null) {
        present.clear(replaced.id);
      }
      present.set(deb.id);
      arrivals.add(new Arrival(deb, replaced));
      noteObjections(deb);
    }
  }

  private @Nullable Deb presentSibling(Deb deb) {
    for (Deb sibling : deb.siblings) {
      if (has(sibling)) {
        return sibling;
      }
    }
    return null;
  }

  private void takeBack(int kept) {
    while (arrivals.size() > kept) {
      Arrival last = arrivals.remove(arrivals.size() - 1);
      present.clear(last.deb().id);
      if (last.replaced() != null) {
        present.set(last.replaced().id);
      }
    }
  }

  private boolean isMet(Need need) {
    for (Deb option : need.options()) {
      if (has(option)) {
        return true;
      }
    }
    return false;
  }

  /**
   * What must come does so whatever is in its way. Choices wait, since they may settle themselves.
   */
  private void completeForced() {
    Deque<Need> choices = new ArrayDeque<>();
    for (int next = 0; next < arrivals.size() || !choices.isEmpty(); ) {
      if (next == arrivals.size()) {
        Need choice = choices.removeFirst();
        if (!isMet(choice) && choose(choice, 0) == null) {
          force(choice);
        }
      } else {
        Deb deb = arrivals.get(next++).deb();
        for (Need need : catalog.needs(deb, Key.DEPENDS)) {
          if (need.isChoice()) {
            choices.addLast(need);
          } else if (!isMet(need)) {
            force(need);
          }
        }
      }
    }
  }

  private void force(Need need) {
    List<Deb> options = open(need);
    if (!options.isEmpty()) {
      add(options.get(0));
    }
  }

  /**
   * The options that could still come: upgrades first, and what pinning prefers before the rest.
   */
  private List<Deb> open(Need need) {
    List<Deb> open = new ArrayList<>();
    for (int pass = 0; pass < 3; pass++) {
      for (Deb option : need.options()) {
        if (pass == (!option.candidate ? 2 : option.installedSibling() == null ? 1 : 0)
            && isOpen(option)) {
          open.add(option);
        }
      }
    }
    return open;
  }

  private boolean isOpen(Deb deb) {
    Deb current = presentSibling(deb);
    return !deb.installed
        && mayCome(deb)
        && (current == null || (current.installed && !reading.isWanted(current)));
  }

  /** Adds the first option that fits in; among providers that apt likes equally, the lightest. */
  private @Nullable Deb choose(Need need, int depth) {
    List<Deb> options = open(need);
    int mark = arrivals.size();
    Deb best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < options.size(); i++) {
      Deb option = options.get(i);
      boolean hasEqual =
          i + 1 < options.size() && areEqualProviders(option, options.get(i + 1), need);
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

  private boolean areEqualProviders(Deb a, Deb b, Need need) {
    if (a.standing() != b.standing()
        || !a.architecture.equals(b.architecture)
        || a.candidate != b.candidate
        || (a.installedSibling() == null) != (b.installedSibling() == null)) {
      return false;
    }
    for (Atom atom : need.atoms()) {
      List<Deb> offering = catalog.offering(atom.name());
      if (offering.contains(a) || offering.contains(b)) {
        return !a.name.equals(atom.name()) && offering.contains(a) && offering.contains(b);
      }
    }
    return false;
  }

  /** Adds a package with all that it needs, if that removes nothing. */
  private boolean fitIn(Deb deb, int depth) {
    int mark = arrivals.size();
    add(deb);
    boolean fits =
        ++trials < MAX_TRIALS
            && (depth == MAX_DEPTH
                || (makesRoom(deb, depth + 1)
                    && meetsNeeds(deb, false, depth + 1)
                    && meetsNeeds(deb, true, depth + 1)));
    takeBack(fits ? arrivals.size() : mark);
    return fits;
  }

  private boolean makesRoom(Deb deb, int depth) {
    List<Deb> rivals = catalog.rivals(deb);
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
    for (Need need : catalog.needs(deb, Key.DEPENDS)) {
      if (need.isChoice() == choices && !isMet(need) && choose(need, depth) == null) {
        return false;
      }
    }
    return true;
  }

  private void followRecommends(Deb deb) {
    List<List<Deb>> met = new ArrayList<>();
    for (Need need : reading.followedRecommends(deb)) {
      Deb chosen = isMet(need) ? null : choose(need, 0);
      if (isMet(need)) {
        List<Deb> options = new ArrayList<>(need.options());
        options.retainAll(chosen == null ? options : chosen.siblings);
        met.add(options);
      }
    }
    recommended.put(deb, met);
  }
}
