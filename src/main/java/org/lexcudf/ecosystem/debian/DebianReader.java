package org.lexcudf.ecosystem.debian;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.lists.DebianRepository;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.parts.Setting;

/** Reads APT's scenarios, package lists, sources and dpkg's status file, in any combination. */
public final class DebianReader implements EcosystemReader {
  @Override
  public boolean recognises(Source first) {
    FirstStanza stanza = first.firstStanza();
    // A package of CUDF may have a property that Debian has too.
    if (stanza.startsWith("preamble:") || stanza.startsWith("package:")) {
      return false;
    } else if (isScenario(stanza) || DebianRepository.recognises(first)) {
      return true;
    } else if (stanza.isDebianPackage()) {
      throw new InputException(
          stanza.place(first),
          "this looks like a Debian Packages file, but its first package has no Architecture",
          "Give each package a line such as \"Architecture: all\".");
    }
    return false;
  }

  @Override
  public String formats() {
    return "Debian's formats";
  }

  @Override
  public Set<Setting> settings() {
    return EnumSet.complementOf(EnumSet.of(Setting.ENVIRONMENT));
  }

  private static boolean isScenario(FirstStanza stanza) {
    return stanza.startsWith("Request: EDSP");
  }

  @Override
  public LoadedFiles load(Inputs inputs, Threads threads) {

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
    return new LoadedLists(new DebianFiles(inputs, scenario, threads));
  }

  @Override
  public Optional<String> mistakenForCudf(FirstStanza stanza) {
    if (isScenario(stanza)) {
      return Optional.of("an APT scenario");
    }
    return stanza.isDebianPackage() ? Optional.of("a Debian Packages file") : Optional.empty();
  }
}
