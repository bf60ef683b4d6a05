package org.lexcudf.ecosystem.debian;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.ArchiveParts;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.archive.ListOptions;
import org.lexcudf.ecosystem.debian.archive.Platform;
import org.lexcudf.ecosystem.debian.catalog.Architectures;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.catalog.Versions;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.lists.DebianRepository;
import org.lexcudf.ecosystem.debian.lists.ListFile;
import org.lexcudf.ecosystem.debian.lists.ListingCollector;
import org.lexcudf.ecosystem.debian.lists.LockedState;
import org.lexcudf.ecosystem.debian.policy.AptPolicy;
import org.lexcudf.ecosystem.debian.source.BuildRules;
import org.lexcudf.ecosystem.debian.source.SourcePackage;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.AptSystem.Start;
import org.lexcudf.ecosystem.debian.system.Pinning;
import org.lexcudf.ecosystem.debian.system.SolverOptions;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockSettings;
import org.lexcudf.model.parts.Identity;

/** Makes one document of package lists, sources, a scenario, and dpkg's status or a lock. */
final class PackageLists {
  /** All that the options decide. Equal selections from the same files make equal documents. */
  record Selection(
      Platform asked,
      Architectures architectures,
      Set<String> surveyed,
      String targetRelease,
      List<LockSettings.Pin> pins,
      List<ListFile> lists,
      List<DebianRepository> withSources,
      List<Lock> judged) {}

  private final DebianFiles files;
  private final Inputs inputs;
  private final @Nullable EdspScenario scenario;
  private final ListOptions options;

  /** The settings of the lock to start from, or else of one to be judged; or null. */
  private final @Nullable LockSettings locked;

  private final ArchitectureChoice choice;
  private final Platform platform;
  private final List<String> warnings = new ArrayList<>();

  PackageLists(DebianFiles files, ListOptions asked) {
    this.files = files;
    this.inputs = files.inputs;
    this.scenario = files.scenario;
    this.locked =
        Stream.concat(Stream.ofNullable(inputs.lock()), asked.judged().stream())
            .map(Lock::settings)
            .findFirst()
            .orElse(null);
    this.options = inputs.lock() == null ? asked : asked.covering(inputs.lock());
    if (options.sourceUse() == ListOptions.SourceUse.REFUSED) {
      DebianFiles.refuseSources(files.foreground);
    }
    this.choice = new ArchitectureChoice(files, options, !withSources().isEmpty());
    this.platform = choice.platform;
  }

  Selection selection() {
    List<ListFile> lists = new ArrayList<>();
    files.all().forEach(each -> lists.addAll(each.packageLists(choice.listsOf(each))));
    return new Selection(
        options.platform(),
        choice.architectures,
        choice.surveyed(),
        targetRelease(),
        files.preferences(locked).pins(),
        lists,
        withSources(),
        options.judged().stream()
            .filter(lock -> lock.packages().stream().anyMatch(pkg -> !pkg.control().isEmpty()))
            .toList());
  }

  private String targetRelease() {
    return requireNonNullElse(
        options.targetRelease(),
        locked == null ? files.setting("APT::Default-Release") : locked.targetRelease());
  }

  /** If a list is damaged, that is the cause to name for whatever else has failed. */
  Document document() {
    try {
      return uncheckedDocument();
    } finally {
      files.all().forEach(DebianRepository::requireIntactLists);
    }
  }

  private Document uncheckedDocument() {
    String architecture = platform.architecture();
    ListingCollector collector = new ListingCollector(files.dpkg, architecture, files.threads);
    List<Listing> judged = new ArrayList<>(scenario == null ? List.of() : scenario.listings());
    addScenario(judged, collector);
    // The background comes first, so that what is judged counts where both have a version.
    Set<Identity> unjudged = new HashSet<>();
    Set<Stanza> background = Sets.newIdentityHashSet();
    for (DebianRepository repository : files.background) {
      for (Listing listing : addPackages(repository, collector)) {
        unjudged.add(listing.identity(architecture));
        background.add(listing.stanza());
      }
    }
    int incompleteBefore = collector.incomplete().size();

    files.foreground.forEach(repository -> judged.addAll(addPackages(repository, collector)));
    List<String> incomplete = collector.incomplete().stream().skip(incompleteBefore).toList();
    if (!unjudged.isEmpty()) {
      judged.forEach(listing -> unjudged.remove(listing.identity(architecture)));
    }
    addSources(collector);
    files.dpkg.stanzas().forEach(collector::addInstalled);
    List<Listing> listings = collector.listings();
    choice.requirePackages(listings);
    warnings.addAll(files.warnings(locked));
    files.all().forEach(repository -> warnings.addAll(repository.warnings()));
    warnings.addAll(collector.warnings());
    if (inputs.lock() != null) {
      new LockedState(inputs.lock(), architecture, listings, files.threads).install();
    }
    for (Lock lock : options.judged()) {
      new LockedState(lock, architecture, listings, files.threads).offerUnlisted();
    }
    AptSystem system = system(merged(listings), background, collector.knowsMarks());
    Document document =
        scenario == null ? AptPolicy.of(system).document() : scenario.document(system);
    return document
        .noting(warnings, unjudged, inputs.lock())
        .withParts(() -> platforms(incomplete));
  }

  private void addScenario(List<Listing> listings, ListingCollector collector) {
    for (Listing listing : listings) {
      if (!files.hasOwnInstallation()) {
        collector.add(listing);
      } else if (listing.isDownloadable()) {
        collector.add(listing.with(Listing.State.ABSENT));
      }
    }
  }

  private List<Listing> addPackages(DebianRepository repository, ListingCollector collector) {
    repository.requireLists(choice.fetchedFor(repository));
    List<Listing> added = new ArrayList<>();
    for (DebianRepository.Contents<Stanza> list : repository.packages(choice.listsOf(repository))) {
      added.addAll(collector.addList(list, !files.hasOwnInstallation()));
    }
    return added;
  }

  private List<Listing> merged(List<Listing> listings) {
    Versions versions = new Versions(listings);

    // Where apt's sources give the order, there is no doubt about which counts.
    if (!files.all().stream().allMatch(DebianRepository::followsSources)) {
      versions.warning().ifPresent(warnings::add);
    }
    return versions.listings();
  }

  private void addSources(ListingCollector collector) {
    if (withSources().isEmpty()) {
      return;
    }
    BuildRules rules = new BuildRules(platform);
    for (DebianRepository repository : withSources()) {
      for (DebianRepository.Contents<SourcePackage> list : repository.sources()) {
        list.entries().forEach(source -> collector.add(rules.listing(source, list.release())));
      }
    }
  }

  /**
   * The inputs whose sources count. A further directory is there for its packages, so its sources
   * count only if no others are given.
   */
  private List<DebianRepository> withSources() {
    List<DebianRepository> foreground = files.foreground;
    if (!options.readsSources()) {
      return foreground.stream().filter(DebianRepository::isOfSources).toList();
    }
    DebianRepository first = scenario == null ? foreground.get(0) : null;
    List<DebianRepository> named =
        foreground.stream()
            .filter(each -> each.equals(first) ? each.hasSourceList() : each.isOfSources())
            .toList();
    return named.isEmpty()
        ? foreground.stream().filter(DebianRepository::hasSourceList).toList()
        : named;
  }

  private AptSystem system(List<Listing> listings, Set<Stanza> background, boolean knowsMarks) {
    Start start;
    if (inputs.lock() != null) {
      start = Start.LOCK;
    } else if (knowsMarks || (scenario != null && !files.hasOwnInstallation())) {
      start = Start.MARKED;
    } else {
      start = files.dpkg.hasNoMarks() ? Start.UNMARKED : Start.MARKS_ELSEWHERE;
    }
    requireRelease(listings);
    return new AptSystem(
            listings,
            choice.architectures,
            new AptSystem.Surveyed(choice.surveyed(), background),
            scenario == null
                ? SolverOptions.ofLists(files.root == null ? null : files.root.machine())
                : scenario.header().options(),
            files.settings(locked),
            Pinning.of(files.preferences(locked), targetRelease()),
            start,
            platform.build())
        .pinned();
  }

  /** Refuses a target release that no list is of, since a typo would silently change the plan. */
  private void requireRelease(List<Listing> listings) {
    String release = targetRelease();
    if (release.isEmpty()
        || release.matches(".=.+")
        || files.all().stream().anyMatch(repository -> repository.hasRelease(release))
        || (scenario != null && listings.stream().anyMatch(each -> Releases.isIn(each, release)))) {
      return;
    }
    List<String> known =
        Releases.usualNames(listings.stream().filter(listing -> !listing.isFromDpkg()));
    throw new InputException(
        (options.targetRelease() != null
                ? "the target release"
                : locked != null ? "the lock's target release" : "apt's APT::Default-Release")
            + " is "
            + Printable.quoted(release)
            + ", which no list is of\n"
            + (known.isEmpty()
                ? "Releases come from Release files, and none names one for these lists."
                : "They are of " + Printable.of(String.join(", ", known)) + ".")
            + (options.targetRelease() == null ? "\nTo do without it, add -t ''." : ""));
  }

  /**
   * Splits an archive by architecture. One that the background lacks is left unchecked, since
   * nearly all of its packages would look broken.
   */
  private ArchiveParts platforms(List<String> incomplete) {
    Set<String> all = choice.ofArchive();
    Set<String> offered = new HashSet<>();
    if (!all.isEmpty()) {
      files.background.forEach(repository -> offered.addAll(repository.architectures()));
    }
    Map<String, Supplier<Document>> documents = new LinkedHashMap<>();
    List<String> unchecked = new ArrayList<>(choice.absentFromArchive());
    for (String architecture : all) {
      if (offered.isEmpty()
          || offered.contains(architecture)
          || Collections.disjoint(offered, all)) {
        documents.put(
            architecture,
            () -> new PackageLists(files, options.forArchitecture(architecture)).document());
      } else {
        unchecked.add(architecture);
      }
    }
    List<String> omissions = new ArrayList<>(incomplete);
    files.foreground.forEach(each -> omissions.addAll(each.missingLists(choice.surveyed())));
    return new ArchiveParts(documents, unchecked, omissions);
  }
}
