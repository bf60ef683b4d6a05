package org.lexcudf.ecosystem.debian;

import com.google.common.base.Suppliers;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.debian.archive.ListOptions;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario.Extent;
import org.lexcudf.ecosystem.debian.lists.DebianRepository;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Scope;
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
    EdspScenario scenario = null;
    if (isScenario(first.firstStanza())) {
      scenario =
          EdspScenario.read(
              first.stream(), first.name(), Extent.WHOLE, AptSettings::defaults, threads);
    }
    return new LoadedLists(new DebianFiles(inputs, scenario, threads));
  }

  @Override
  public Optional<String> mistakenForCudf(FirstStanza stanza) {
    if (isScenario(stanza)) {
      return Optional.of("an APT scenario");
    }
    return stanza.isDebianPackage() ? Optional.of("a Debian Packages file") : Optional.empty();
  }

  /**
   * Debian's files for many questions, most of which share one document. A question that needs
   * other lists of a directory, or another platform, gets a document of its own. Only the latest of
   * those is kept.
   */
  private static final class LoadedLists implements LoadedFiles {
    private record Loaded(Supplier<PackageLists.Selection> selection, Document document) {
      static Loaded of(PackageLists lists) {
        return new Loaded(Suppliers.memoize(lists::selection), lists.document());
      }
    }

    private final DebianFiles files;
    private final Loaded usual;
    private Loaded latest;

    LoadedLists(DebianFiles files) {
      this.files = files;
      this.usual = Loaded.of(new PackageLists(files, ListOptions.of(files.inputs.scope())));
      this.latest = usual;
    }

    @Override
    public Document document(Scope scope) {
      if (scope.equals(files.inputs.scope())) {
        return usual.document();
      }
      PackageLists lists = new PackageLists(files, ListOptions.of(scope));
      PackageLists.Selection selection = lists.selection();
      if (selection.equals(usual.selection().get())) {
        return usual.document();
      } else if (!selection.equals(latest.selection().get())) {
        latest = usual; // The former one must not take up memory beside the new one.
        latest = Loaded.of(lists);
      }
      return latest.document();
    }
  }
}
