package org.lexcudf.ecosystem.debian.lists;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.NeededFields;
import org.lexcudf.ecosystem.debian.control.Stanza;

/** What dpkg's status file and apt's marks beside it say of a system. */
public final class DpkgState {
  private final String architecture;
  private final Optional<Set<String>> automatic;

  /** dpkg notes a hold on a package that is not installed in a stanza that may list no version. */
  private final Set<String> held = new HashSet<>();

  /** The marks are sought beside the file that has the status. */
  public DpkgState(Source status, String architecture, Threads threads) {
    this.architecture = architecture;
    this.automatic = automaticMarks(status, threads);
  }

  /** Reads dpkg's status file. */
  public static List<Stanza> read(Source status, Threads threads) {
    List<Stanza> stanzas = Repository.packageList(status, NeededFields.ALL, threads);
    stanzas.forEach(stanza -> stanza.require(Key.STATUS));
    return stanzas;
  }

  public boolean knowsMarks() {
    return automatic.isPresent();
  }

  /**
   * Appends the packages of a list. A stanza that is only dpkg's note on an absent package is left
   * out.
   *
   * @param statusCounts whether to believe what the list says is installed
   */
  public void addListings(
      Repository.Contents<Stanza> list, boolean statusCounts, List<Listing> listings) {
    for (Stanza stanza : list.entries()) {
      String status = stanza.text(Key.STATUS);
      if (!isAbsent(status)) {
        Listing listing = Listing.of(stanza, architecture, Listing.State.ABSENT, list.release());
        boolean isInstalled = statusCounts && (!status.isEmpty() || stanza.flag(Key.INSTALLED));
        listings.add(
            isInstalled
                ? listing.with(new Listing.State(true, isAutomatic(listing), isHeld(status)))
                : listing);
      } else if (statusCounts && isHeld(status)) {
        held.add(qualifiedName(stanza));
      }
    }
  }

  private boolean isAutomatic(Listing listing) {
    return automatic.isPresent() && automatic.get().contains(listing.qualifiedName());
  }

  /** Puts on hold what the lists so far have said is held, though it is not installed. */
  public void holdAbsent(List<Listing> listings) {
    if (!held.isEmpty()) {
      Listing.State onHold = new Listing.State(false, false, true);
      listings.replaceAll(
          listing ->
              held.contains(listing.qualifiedName()) && !listing.state().installed()
                  ? listing.with(onHold)
                  : listing);
    }
  }

  private static boolean isHeld(String status) {
    return status.startsWith("hold");
  }

  static boolean isAbsent(String status) {
    return status.endsWith("not-installed") || status.endsWith("config-files");
  }

  /** The name in a note on a package, whose architecture may be left out. */
  private String qualifiedName(Stanza note) {
    boolean isNative = !note.has(Key.ARCHITECTURE) || note.is(Key.ARCHITECTURE, "all");
    return note.text(Key.PACKAGE) + ":" + (isNative ? architecture : note.text(Key.ARCHITECTURE));
  }

  /** The packages that apt marks as automatic, if its own state lies beside dpkg's status file. */
  private Optional<Set<String>> automaticMarks(Source status, Threads threads) {
    Path file =
        status
            .path()
            .map(Path::toAbsolutePath)
            .filter(path -> path.endsWith("dpkg/status"))
            .map(path -> path.resolveSibling("../apt/extended_states"))
            .filter(Files::isReadable)
            .orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    Set<String> names = new HashSet<>();
    try (InputStream marks = Files.newInputStream(file)) {
      for (Stanza stanza : Stanza.readAll(marks, file.toString(), threads)) {
        if (stanza.field("Auto-Installed").equals(Optional.of("1"))) {
          names.add(qualifiedName(stanza));
        }
      }
    } catch (IOException e) {
      throw status.error("cannot read apt's marks beside it: " + Printable.of(e.toString()));
    }
    return Optional.of(names);
  }
}
