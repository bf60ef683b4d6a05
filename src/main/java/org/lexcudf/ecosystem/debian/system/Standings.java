package org.lexcudf.ecosystem.debian.system;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.catalog.Standing;
import org.lexcudf.ecosystem.debian.catalog.Versions;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.settings.PhasedUpdates;
import org.lexcudf.ecosystem.debian.settings.Priorities;

/** Works out the pin of each version and the candidate of each package, as apt does. */
final class Standings {

  /** The most that a version gets while it is held back for phasing. */
  private static final int PHASING_PIN = 1;

  private static final int NONE = -1;

  private final AptSystem system;
  private final Pinning pinning;
  private final Priorities priorities;
  private final boolean phasesByPins;
  private final List<Listing> pinned;

  private Standings(AptSystem system) {
    this.system = system;
    this.pinning = system.pinning();
    this.priorities = system.priorities();
    this.phasesByPins = system.settings().flag("APT::Get::Phase-Policy", false);
    this.pinned = new ArrayList<>(system.listings().size());
  }

  /** The system's listings in the same order, each with its standing. */
  static List<Listing> of(AptSystem system) {
    Standings standings = new Standings(system);
    Versions.byPackage(system.listings()).forEach(standings::add);
    return standings.pinned;
  }

  private void add(List<Listing> versions) {
    int[] pins = new int[versions.size()];
    Priorities.Priority[] stated = new Priorities.Priority[pins.length];
    for (int i = 0; i < pins.length; i++) {
      stated[i] = priorities.of(versions.get(i));
      pins[i] =
          standsBack(versions.get(i)) ? Math.min(stated[i].pin(), PHASING_PIN) : stated[i].pin();
    }
    int usual = candidate(versions, pins);
    int chosen =
        pinning.chosen().isEmpty()
            ? NONE
            : Iterables.indexOf(versions, version -> pinning.chosen().contains(version.stanza()));
    int candidate = chosen == NONE ? usual : chosen;
    boolean isEssential = isEssential(versions);
    for (int i = 0; i < pins.length; i++) {
      Listing version = versions.get(i);
      Standing standing =
          new Standing(
              pins[i],
              i == candidate,
              version.isFromApt() ? version.standing().essential() : isEssential,
              stated[i].byName(),
              pins[i] < stated[i].pin(),
              i == usual && i != candidate);
      pinned.add(standing.equals(version.standing()) ? version : version.with(standing));
    }
  }

  private boolean standsBack(Listing version) {
    return pinning.defers(version)
        || (phasesByPins
            && !version.isFromApt()
            && PhasedUpdates.isWithheld(version, system.options().machine(), system.settings()));
  }

  private int candidate(List<Listing> versions, int[] pins) {
    boolean areFromApt = true;
    int vanished = NONE;
    for (int i = 0; i < pins.length; i++) {

      areFromApt &= versions.get(i).isFromApt();
      vanished = versions.get(i).state().vanished() ? i : vanished;
    }
    if (vanished != NONE) {
      return successor(vanished, versions, pins);
    }
    if (areFromApt) {
      // A candidate that apt's pins do not explain was named on its command line, and stays.
      int stated = Iterables.indexOf(versions, version -> version.stanza().flag(Key.CANDIDATE));
      int[] statedPins =
          versions.stream().mapToInt(each -> Standing.of(each.stanza()).pin()).toArray();
      if (stated != best(versions, statedPins)) {
        return stated;
      }
    }
    return best(versions, pins);
  }

  /**
   * What takes the place of a locked version that is no longer listed: the version that a new lock
   * would take. If that is older, a newer one of the locked version's own suite comes first, so
   * that a backport is replaced by a backport and nothing else is.
   */
  private static int successor(int vanished, List<Listing> versions, int[] pins) {
    String suite = Releases.suiteOf(versions.get(vanished));
    int usual = NONE;
    int ofSuite = NONE;
    for (int i = 0; i < pins.length; i++) {
      if (i != vanished && pins[i] > 0) {
        usual = usual == NONE || pins[i] >= pins[usual] ? i : usual;
        ofSuite = i > vanished && Releases.isIn(versions.get(i), suite) ? i : ofSuite;
      }
    }
    return usual < vanished && ofSuite != NONE ? ofSuite : usual;
  }

  /** The highest version of the highest priority, which has to be above 0. */
  private static int best(List<Listing> versions, int[] pins) {
    int best = NONE;
    Listing installed = null;
    for (int i = pins.length - 1; i >= 0; i--) {
      Listing version = versions.get(i);
      boolean isDowngrade = installed != null && !Versions.areAlike(version, installed);
      if (pins[i] > (best == NONE ? 0 : pins[best])
          && (!isDowngrade || pins[i] >= Standing.DOWNGRADE_PIN)) {
        best = i;
      }
      installed = version.state().installed() ? version : installed;
    }
    return best;
  }

  /** apt takes its own package for Essential, though no list says so. */
  private static boolean isEssential(List<Listing> versions) {
    for (int i = 0; i < versions.size(); i++) {
      if (versions.get(i).stanza().flag(Key.ESSENTIAL)) {
        return true;
      }
      for (Listing repeat : versions.get(i).repeats()) {
        if (repeat.stanza().flag(Key.ESSENTIAL)) {
          return true;
        }
      }
    }
    return versions.get(0).name().equals("apt");
  }
}
