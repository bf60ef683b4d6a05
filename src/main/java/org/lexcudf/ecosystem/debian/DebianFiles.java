package org.lexcudf.ecosystem.debian;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Inputs;
import org.lexcudf.ecosystem.debian.control.NeededFields;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.lists.DpkgState;
import org.lexcudf.ecosystem.debian.lists.Repository;

/** The inputs of a Debian system. Files are read at once, and a directory's lists on demand. */
final class DebianFiles {
  final Inputs inputs;

  /** The first input if that is a scenario, or else null. */
  final @Nullable EdspScenario scenario;

  final Threads threads;
  final List<Repository> foreground = new ArrayList<>();
  final List<Repository> background = new ArrayList<>();
  final List<Stanza> status;

  DebianFiles(Inputs inputs, @Nullable EdspScenario scenario, Threads threads) {
    this.inputs = inputs;
    this.scenario = scenario;
    this.threads = threads;
    // A scenario and a lock bring criteria of their own, which may read any field.
    Set<String> fields = scenario == null && inputs.lock() == null ? inputs.lists().fields() : null;
    NeededFields needed = fields == null ? NeededFields.ALL : new NeededFields(fields);
    if (scenario == null) {
      foreground.add(new Repository(inputs.first(), needed, threads));
    }
    inputs.repositories().forEach(input -> foreground.add(new Repository(input, needed, threads)));
    inputs.background().forEach(input -> background.add(new Repository(input, needed, threads)));
    if (scenario == null && all().stream().noneMatch(Repository::hasPackageList)) {
      throw foreground.get(0).misplaced("Give a Packages file too, with --repo.");
    }
    refuseSources(background);
    this.status =
        inputs.installed() == null ? List.of() : DpkgState.read(inputs.installed(), threads);
  }

  List<Repository> all() {
    return ImmutableList.copyOf(Iterables.concat(foreground, background));
  }

  static void refuseSources(List<Repository> repositories) {
    for (Repository repository : repositories) {
      if (repository.isOfSources()) {
        throw repository.misplaced("Give a Packages file; \"lexcudf buildable\" checks sources.");
      }
    }
  }
}
