package org.lexcudf.ecosystem.debian;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;

/**
 * What Debian's files say, before a request is applied to it.
 *
 * @param knowsMarks whether it is known which packages are automatic; if not, all count as manual
 */
record PackageLists(AptRequest request, List<Deb> debs, boolean knowsMarks) {
  /** Unless it is read whole, it has only what apt's usual policy can have a use for. */
  static PackageLists readScenario(InputStream input, String source, boolean whole) {
    List<Stanza> stanzas = ControlBlock.read(input, source);
    if (stanzas.isEmpty()) {
      throw new InputException(new Place(source, 1, 1, ""), "the scenario is empty", null);
    }
    AptRequest request = AptRequest.of(stanzas.get(0));
    List<Stanza> packages = stanzas.subList(1, stanzas.size());
    for (Stanza stanza : packages) {
      stanza.require(Key.ID);
      Deb.requireIdentity(stanza);
    }
    List<Deb> debs = new ArrayList<>();
    for (Stanza stanza :
        whole || !request.preferences().isEmpty()
            ? packages
            : ReachableStanzas.of(packages, request)) {
      debs.add(
          new Deb(
              stanza,
              request.architecture(),
              new Deb.State(
                  stanza.flag(Key.INSTALLED), stanza.flag(Key.AUTOMATIC), stanza.flag(Key.HOLD))));
    }
    return new PackageLists(request, debs, true);
  }

  static PackageLists read(Sources sources) {
    Source first = sources.first();
    PackageLists scenario =
        DebianReader.isScenario(first) ? readScenario(first.stream(), first.name(), true) : null;
    List<Stanza> listed = scenario == null ? stanzas(first) : new ArrayList<>();
    for (Source repository : sources.repositories()) {
      listed.addAll(stanzas(repository));
    }
    Source installed = sources.installed();
    List<Stanza> status = installed == null ? List.of() : stanzas(installed);
    AptRequest request =
        scenario != null ? scenario.request : AptRequest.none(nativeArchitecture(status, listed));
    Optional<Set<String>> automatic =
        automatic(installed == null ? first : installed, request.architecture());
    List<Deb> debs = new ArrayList<>();
    for (Deb deb : scenario == null ? List.<Deb>of() : scenario.debs) {
      if (installed == null || deb.isDownloadable()) {
        debs.add(installed == null ? deb : deb.in(Deb.State.ABSENT));
      }
    }
    addListed(listed, installed == null, automatic.orElse(Set.of()), request, debs);
    for (Stanza stanza : status) {
      stanza.require(Key.STATUS);
    }
    addListed(status, true, automatic.orElse(Set.of()), request, debs);
    return new PackageLists(
        request, debs, automatic.isPresent() || (scenario != null && installed == null));
  }

  private static List<Stanza> stanzas(Source source) {
    if (!source.head().isBlank() && !DebianReader.isPackageList(source)) {
      throw source.error("this is neither a Packages file nor dpkg's status file");
    }
    return ControlBlock.read(source.stream(), source.name());
  }

  private static void addListed(
      List<Stanza> stanzas,
      boolean statusCounts,
      Set<String> automatic,
      AptRequest request,
      List<Deb> debs) {
    for (Stanza stanza : stanzas) {
      String status = stanza.text(Key.STATUS);
      if (!status.endsWith("not-installed") && !status.endsWith("config-files")) {
        Deb deb = new Deb(stanza, request.architecture(), Deb.State.ABSENT);
        boolean installed = statusCounts && (!status.isEmpty() || stanza.flag(Key.INSTALLED));
        debs.add(
            installed
                ? deb.in(
                    new Deb.State(
                        true, automatic.contains(deb.qualifiedName()), status.startsWith("hold")))
                : deb);
      }
    }
  }

  /** That of the installed dpkg, or else the first that is listed. */
  private static String nativeArchitecture(List<Stanza> status, List<Stanza> listed) {
    for (Stanza stanza : status) {
      if (stanza.text(Key.PACKAGE).equals("dpkg")) {
        return stanza.text(Key.ARCHITECTURE);
      }
    }
    for (List<Stanza> stanzas : List.of(listed, status)) {
      for (Stanza stanza : stanzas) {
        if (stanza.has(Key.ARCHITECTURE) && !stanza.text(Key.ARCHITECTURE).equals("all")) {
          return stanza.text(Key.ARCHITECTURE);
        }
      }
    }
    return "all";
  }

  /** apt's marks, if the status file stands where dpkg has it, with apt's own state beside it. */
  private static Optional<Set<String>> automatic(Source status, String architecture) {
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
    try (InputStream marks = Files.newInputStream(file)) {
      return Optional.of(
          ControlBlock.read(marks, file.toString()).stream()
              .filter(stanza -> stanza.field("Auto-Installed").equals(Optional.of("1")))
              .map(
                  stanza ->
                      stanza.text(Key.PACKAGE)
                          + ":"
                          + (stanza.has(Key.ARCHITECTURE)
                              ? stanza.text(Key.ARCHITECTURE)
                              : architecture))
              .collect(toImmutableSet()));
    } catch (IOException e) {
      throw status.error("cannot read apt's marks beside it: " + Printable.of(e.toString()));
    }
  }

  PackageLists with(AptRequest other) {
    return new PackageLists(other, debs, knowsMarks);
  }
}
