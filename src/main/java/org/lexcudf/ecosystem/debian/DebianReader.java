package org.lexcudf.ecosystem.debian;

import java.util.List;
import java.util.Optional;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.FirstStanza;
import org.lexcudf.ecosystem.Inputs;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.lists.Repository;
import org.lexcudf.ecosystem.debian.settings.AptSettings;

/** Reads APT's scenarios, package lists, sources and dpkg's status file, in any combination. */
public final class DebianReader implements EcosystemReader {
  private static final List<String> TELLING_FIELDS =
      List.of("Architecture", "Maintainer", "Filename", "Status");

  @Override
  public boolean recognises(Source first) {
    FirstStanza stanza = first.firstStanza();
    // CUDF is ruled out first, so that a plain solve does not load Debian's classes.
    boolean isCudf = stanza.startsWith("preamble:") || stanza.startsWith("package:");
    return !isCudf && (isScenario(stanza) || Repository.recognises(first));
  }

  @Override
  public boolean takesPlatform() {
    return true;
  }

  private static boolean isScenario(FirstStanza stanza) {
    return stanza.startsWith("Request: EDSP");
  }

  @Override
  public Document read(Inputs inputs, Threads threads) {
    return new PackageLists(open(inputs, threads), inputs.lists()).document();
  }

  @Override
  public LoadedFiles load(Inputs inputs, Threads threads) {
    return new LoadedLists(open(inputs, threads));
  }

  private static DebianFiles open(Inputs inputs, Threads threads) {
    Source first = inputs.first();
    EdspScenario scenario =
        isScenario(first.firstStanza())
            ? EdspScenario.read(
                first.stream(),
                first.name(),
                EdspScenario.Extent.WHOLE,
                AptSettings::defaults,
                threads)
            : null;
    return new DebianFiles(inputs, scenario, threads);
  }

  /**
   * CUDF may spell its keys with capitals too, so it takes more than that to tell a package list.
   */
  @Override
  public Optional<String> mistakenForCudf(FirstStanza stanza) {
    if (isScenario(stanza)) {
      return Optional.of("an APT scenario");
    } else if (!stanza.has("Package") || stanza.startsWith("package:")) {
      return Optional.empty();
    }
    boolean hasTextVersion =
        stanza.lines().stream()
            .anyMatch(
                line ->
                    line.startsWith("Version:") && !line.matches("Version:\\s*[+-]?[0-9]*\\s*"));
    long tellingFields = TELLING_FIELDS.stream().filter(stanza::has).count();
    return hasTextVersion || tellingFields > 1
        ? Optional.of("a Debian Packages file")
        : Optional.empty();
  }
}
