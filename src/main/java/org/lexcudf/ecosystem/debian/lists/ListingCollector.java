package org.lexcudf.ecosystem.debian.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Listing.State;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;

/** Makes listings of the stanzas of lists and of dpkg, with the state that each package is in. */
public final class ListingCollector {
  private final String architecture;
  private final Optional<Set<String>> automatic;
  private final List<Listing> listings = new ArrayList<>();

  /** dpkg notes a hold on a package that is not installed in a stanza that may list no version. */
  private final Set<String> held = new HashSet<>();

  /** If a status file has a package twice, the last counts, as it does for apt. */
  private final Map<String, Listing> installed = new LinkedHashMap<>();

  private final List<Stanza> incomplete = new ArrayList<>();

  public ListingCollector(DpkgDatabase dpkg, String architecture, Threads threads) {
    this.architecture = architecture;
    this.automatic =
        dpkg.automaticMarks(threads)
            .map(notes -> notes.stream().map(this::qualifiedName).collect(toImmutableSet()));
  }

  public boolean knowsMarks() {
    return automatic.isPresent();
  }

  /**
   * Adds the packages of a list, and returns those that are not installed.
   *
   * @param statusCounts whether to believe what the list says is installed
   */
  public List<Listing> addList(DebianRepository.Contents<Stanza> list, boolean statusCounts) {
    int start = listings.size();
    for (Stanza stanza : list.entries()) {
      boolean hasStatus = stanza.has(Key.STATUS) || stanza.flag(Key.INSTALLED);
      if (hasStatus && statusCounts) {
        addInstalled(stanza);
      } else if (!(hasStatus && isAbsent(stanza)) && hasVersion(stanza)) {
        listings.add(Listing.of(stanza, architecture, State.ABSENT, list.release()));
        if (!stanza.says(Key.ARCHITECTURE)) {
          incomplete.add(stanza);
        }
      }
    }
    return List.copyOf(listings.subList(start, listings.size()));
  }

  /** Adds a stanza of dpkg's, which may be only a note on a package that is absent. */
  public void addInstalled(Stanza stanza) {
    boolean isHeld = status(stanza).startsWith("hold");
    if (isAbsent(stanza)) {
      if (isHeld) {
        held.add(qualifiedName(stanza));
      }
    } else if (hasVersion(stanza)) {
      String name = qualifiedName(stanza);
      boolean isAutomatic = automatic.isPresent() && automatic.get().contains(name);
      installed.put(
          name, Listing.of(stanza, architecture, new State(true, isAutomatic, isHeld), null));
    }
  }

  private boolean hasVersion(Stanza stanza) {
    stanza.require(Key.PACKAGE);
    if (!stanza.says(Key.VERSION)) {
      incomplete.add(stanza);
    }
    return stanza.says(Key.VERSION);
  }

  /** Adds a listing that has been made elsewhere. */
  public void add(Listing listing) {
    listings.add(listing);
  }

  /** All that were added, the installed ones last. */
  public List<Listing> listings() {
    List<Listing> all = new ArrayList<>(listings);
    if (!held.isEmpty()) {
      State onHold = new State(false, false, true);
      all.replaceAll(
          listing -> held.contains(listing.qualifiedName()) ? listing.with(onHold) : listing);
    }
    all.addAll(installed.values());
    return all;
  }

  /** What is wrong with each stanza so far that does not describe a package. */
  public List<String> incomplete() {
    return incomplete.stream()
        .map(
            stanza ->
                stanza.start()
                    + ": this stanza has no "
                    + (stanza.says(Key.VERSION) ? Key.ARCHITECTURE : Key.VERSION).spelling())
        .toList();
  }

  public List<String> warnings() {
    return incomplete.isEmpty()
        ? List.of()
        : List.of(
            Printable.firstOf(incomplete.size(), incomplete().get(0) + ", so no plan takes it"));
  }

  private static String status(Stanza stanza) {
    return Ascii.toLowerCase(stanza.text(Key.STATUS));
  }

  /** Whether a stanza of dpkg's is of a package that is not installed. */
  public static boolean isAbsent(Stanza stanza) {
    String status = status(stanza);
    return status.endsWith("not-installed") || status.endsWith("config-files");
  }

  /** The name in a note on a package, whose architecture may be left out. */
  private String qualifiedName(Stanza note) {
    boolean isNative = !note.says(Key.ARCHITECTURE) || note.is(Key.ARCHITECTURE, "all");
    return Ascii.toLowerCase(note.text(Key.PACKAGE))
        + ":"
        + (isNative ? architecture : note.text(Key.ARCHITECTURE));
  }
}
