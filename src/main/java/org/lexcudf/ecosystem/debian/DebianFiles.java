package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.archive.ListOptions;
import org.lexcudf.ecosystem.debian.control.NeededFields;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.lists.DebianRepository;
import org.lexcudf.ecosystem.debian.lists.DpkgDatabase;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.settings.Preferences;
import org.lexcudf.ecosystem.debian.settings.SystemRoot;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.lock.file.LockSettings;

/** The inputs of a Debian system. Files are read at once, and a directory's lists on demand. */
final class DebianFiles {
  final Inputs inputs;

  /** The first input if that is a scenario, or else null. */
  final @Nullable EdspScenario scenario;

  final Threads threads;
  final List<DebianRepository> foreground = new ArrayList<>();
  final List<DebianRepository> background = new ArrayList<>();
  final DpkgDatabase dpkg;

  /** The first system whose own lists are among the inputs, unless those include a scenario. */
  final @Nullable SystemRoot root;

  /** The preferences that are given, or else the system's. */
  private final Preferences preferences;

  DebianFiles(Inputs inputs, @Nullable EdspScenario scenario, Threads threads) {
    this.inputs = inputs;
    this.scenario = scenario;
    this.threads = threads;

    // A scenario and a lock bring criteria of their own, which may read any field.
    Set<String> fields =
        scenario == null && inputs.lock() == null ? ListOptions.of(inputs.scope()).fields() : null;
    NeededFields needed = fields == null ? NeededFields.ALL : new NeededFields(fields);
    if (scenario == null) {
      foreground.add(new DebianRepository(inputs.first(), needed, threads));
    }
    inputs
        .repositories()
        .forEach(input -> foreground.add(new DebianRepository(input, needed, threads)));
    inputs
        .background()
        .forEach(input -> background.add(new DebianRepository(input, needed, threads)));
    if (scenario == null && all().stream().noneMatch(DebianRepository::hasPackageList)) {
      throw foreground.get(0).misplaced("Give a Packages file too, with --repo.");
    }
    refuseSources(background);
    this.dpkg =
        inputs.installed() == null
            ? DpkgDatabase.beside(inputs.first())
            : DpkgDatabase.read(inputs.installed(), threads);
    this.root =
        scenario != null
            ? null
            : all().stream().flatMap(each -> each.root().stream()).findFirst().orElse(null);
    Source given = inputs.preferences();
    if (given == null) {
      preferences = root == null ? Preferences.NONE : Preferences.read(root.preferences(), threads);
    } else if (scenario == null) {
      preferences = Preferences.read(given, threads);
    } else {
      throw inputs.first().error("a scenario has apt's pins in it, and takes no other preferences");
    }
  }

  /** The settings of a lock count in place of the system's. */
  AptSettings settings(@Nullable LockSettings locked) {
    if (locked != null) {
      return AptSettings.of(locked);
    }
    return root == null ? AptSettings.defaults() : AptSettings.of(root);
  }

  Preferences preferences(@Nullable LockSettings locked) {
    return locked == null || inputs.preferences() != null
        ? preferences
        : Preferences.of(locked.preferences());
  }

  /** Warns if a lock's pins replace the system's, since editing those would seem to do nothing. */
  List<String> warnings(@Nullable LockSettings locked) {
    Preferences inForce = preferences(locked);
    return inForce.pins().containsAll(preferences.pins())
        ? inForce.warnings()
        : List.of(
            "only the pins that the lock records count, not those of this system; --preferences FILE replaces them");
  }

  /** Whether a status file or a lock replaces what the other files say is installed. */
  boolean hasOwnInstallation() {
    return inputs.installed() != null || inputs.lock() != null;
  }

  /** A setting of the system's apt, or empty. */
  String setting(String key) {
    return root == null ? "" : root.configuration().text(key, "");
  }

  List<DebianRepository> all() {
    return Joined.lists(foreground, background);
  }

  static void refuseSources(List<DebianRepository> repositories) {
    for (DebianRepository repository : repositories) {
      if (repository.isOfSources()) {
        throw repository.misplaced("Give a Packages file; \"lexcudf buildable\" checks sources.");
      }
    }
  }
}
