package org.lexcudf.ecosystem.debian;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Inputs;
import org.lexcudf.ecosystem.ListOptions;
import org.lexcudf.ecosystem.debian.archive.Architectures;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.edsp.ScenarioHeader;
import org.lexcudf.ecosystem.debian.lists.DpkgState;
import org.lexcudf.ecosystem.debian.lists.ListFile;
import org.lexcudf.ecosystem.debian.lists.LockedState;
import org.lexcudf.ecosystem.debian.lists.NativeArchitecture;
import org.lexcudf.ecosystem.debian.lists.Repository;
import org.lexcudf.ecosystem.debian.policy.AptPolicy;
import org.lexcudf.ecosystem.debian.policy.AptSystem;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.source.BuildRules;
import org.lexcudf.ecosystem.debian.source.SourcePackage;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Platform;
import org.lexcudf.model.Request;

/**
 * Makes one document of all inputs: package lists, sources, a scenario, and dpkg's status file or a
 * lock.
 */
final class PackageLists {
  /** All that the options decide. Equal selections from the same files make equal documents. */
  record Selection(
      Platform asked, Platform platform, List<ListFile> lists, List<Repository> withSources) {}

  private final DebianFiles files;
  private final Inputs inputs;
  private final @Nullable EdspScenario scenario;
  private final ListOptions options;
  private final Platform platform;
  private final List<Listing> listings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  PackageLists(DebianFiles files, ListOptions asked) {
    this.files = files;
    this.inputs = files.inputs;
    this.scenario = files.scenario;
    this.options = inputs.lock() == null ? asked : asked.covering(inputs.lock());
    if (options.sourceUse() == ListOptions.SourceUse.REFUSED) {
      DebianFiles.refuseSources(files.foreground);
    }
    this.platform = options.platform().withArchitecture(nativeArchitecture());
  }

  Selection selection() {
    List<ListFile> lists = new ArrayList<>();
    for (Repository repository : files.all()) {
      lists.addAll(repository.packageLists(wantedOf(repository)));
    }
    return new Selection(options.platform(), platform, lists, withSources());
  }

  private String nativeArchitecture() {
    String named = options.platform().architecture();
    if (inputs.lock() != null) {
      requireSame("the lock", inputs.lock().platform().architecture(), named);
    }
    if (scenario != null) {
      requireSame("the scenario", scenario.header().architecture(), named);
      return scenario.header().architecture();
    }
    String found =
        named.isEmpty()
            ? NativeArchitecture.of(
                files.all(), files.status, options.platform().build().hostArchitecture())
            : named;
    // Sources need an architecture, even if no package has one.
    return found.equals(NativeArchitecture.NONE) && !withSources().isEmpty()
        ? NativeArchitecture.ofThisMachine()
        : found;
  }

  private static void requireSame(String what, String own, String named) {
    if (!own.isEmpty() && !named.isEmpty() && !own.equals(named)) {
      throw new InputException(
          Printable.of(what + " is for the architecture " + own + ", and not for " + named));
    }
  }

  Document document() {
    DpkgState dpkg =
        new DpkgState(
            requireNonNullElse(inputs.installed(), inputs.first()),
            platform.architecture(),
            files.threads);
    addScenario();
    int backgroundStart = listings.size();
    // The background comes first, so that what is judged counts where both have a version.
    files.background.forEach(repository -> addPackages(repository, dpkg));
    int backgroundEnd = listings.size();
    files.foreground.forEach(repository -> addPackages(repository, dpkg));
    Set<Identity> unjudged =
        onlyIn(
            listings.subList(backgroundStart, backgroundEnd),
            Iterables.concat(
                listings.subList(0, backgroundStart),
                listings.subList(backgroundEnd, listings.size())));
    warnOfMissingArchitectures();
    addSources();
    dpkg.addListings(new Repository.Contents<>(files.status, null), true, listings);
    dpkg.holdAbsent(listings);
    if (inputs.lock() != null) {
      warnings.addAll(LockedState.install(inputs.lock(), platform.architecture(), listings));
    }
    boolean knowsMarks = inputs.lock() == null && dpkg.knowsMarks();
    return (scenario == null ? ofLists(knowsMarks) : ofScenario(scenario, knowsMarks))
        .noting(warnings, unjudged, inputs.lock());
  }

  /** Whether a status file or a lock replaces what the other files say is installed. */
  private boolean hasOwnInstallation() {
    return inputs.installed() != null || inputs.lock() != null;
  }

  private void addScenario() {
    for (Listing listing : scenario == null ? List.<Listing>of() : scenario.listings()) {
      if (!hasOwnInstallation()) {
        listings.add(listing);
      } else if (listing.isDownloadable()) {
        listings.add(listing.with(Listing.State.ABSENT));
      }
    }
  }

  private void addPackages(Repository repository, DpkgState dpkg) {
    for (Repository.Contents<Stanza> list : repository.packages(wantedOf(repository))) {
      dpkg.addListings(list, !hasOwnInstallation(), listings);
    }
  }

  /** The architectures whose lists are read from a directory. */
  private Predicate<String> wantedOf(Repository repository) {
    // Someone who names an architecture does not mean those that this machine's apt is set up for.
    boolean takesAll =
        !repository.isMirror()
            && options.platform().architecture().isEmpty()
            && options.sourceUse() != ListOptions.SourceUse.JUDGED;
    Set<String> inUse = architecturesInUse();
    return architecture -> takesAll || inUse.contains(architecture);
  }

  private Set<String> architecturesInUse() {
    Set<String> architectures = new HashSet<>(options.foreignArchitectures());
    architectures.add(platform.architecture());
    architectures.add(platform.hostArchitecture());
    files.status.forEach(stanza -> architectures.add(stanza.text(Key.ARCHITECTURE)));
    return architectures;
  }

  private Set<Identity> onlyIn(List<Listing> some, Iterable<Listing> others) {
    Set<Identity> only = new HashSet<>();
    if (!some.isEmpty()) {
      some.forEach(listing -> only.add(listing.identity(platform.architecture())));
      others.forEach(listing -> only.remove(listing.identity(platform.architecture())));
    }
    return only;
  }

  /** A mistyped architecture would otherwise only show in everything being broken. */
  private void warnOfMissingArchitectures() {
    for (String named :
        new LinkedHashSet<>(
            List.of(options.platform().architecture(), platform.build().hostArchitecture()))) {
      if (!named.isEmpty()
          && listings.stream().noneMatch(listing -> listing.stanza().is(Key.ARCHITECTURE, named))) {
        warnings.add("the lists have no package for the architecture " + Printable.of(named));
      }
    }
  }

  private void addSources() {
    if (withSources().isEmpty()) {
      return;
    }
    BuildRules rules = new BuildRules(platform);
    for (Repository repository : withSources()) {
      for (Repository.Contents<SourcePackage> list : repository.sources()) {
        list.entries().forEach(source -> listings.add(rules.listing(source, list.release())));
      }
    }
  }

  /**
   * The inputs whose sources count. A further directory is there for its packages, so its sources
   * count only if no others are given.
   */
  private List<Repository> withSources() {
    List<Repository> foreground = files.foreground;
    if (!options.readsSources()) {
      return foreground.stream().filter(Repository::isOfSources).toList();
    }
    List<Repository> named = new ArrayList<>();
    for (Repository repository : foreground) {
      boolean isFirstInput = scenario == null && repository.equals(foreground.get(0));
      if (isFirstInput ? repository.hasSourceList() : repository.isOfSources()) {
        named.add(repository);
      }
    }
    return named.isEmpty() ? foreground.stream().filter(Repository::hasSourceList).toList() : named;
  }

  private Document ofLists(boolean knowsMarks) {
    AptPolicy policy =
        AptPolicy.of(
            new AptSystem(
                listings,
                new Architectures(platform.architecture(), List.of()),
                null,
                AptSettings.defaults(),
                knowsMarks,
                platform.build()));
    return new Document(
        policy.ecosystem(), Request.EMPTY, new Document.Provenance(policy.warnings()));
  }

  private Document ofScenario(EdspScenario read, boolean knowsMarks) {
    ScenarioHeader header = read.header();
    return read.document(
        new AptSystem(
            listings,
            header.architectures(),
            header.options(),
            AptSettings.defaults(),
            !hasOwnInstallation() || knowsMarks,
            platform.build()));
  }
}
