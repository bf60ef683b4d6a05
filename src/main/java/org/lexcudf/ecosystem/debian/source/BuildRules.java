package org.lexcudf.ecosystem.debian.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.ArchitectureTuple;
import org.lexcudf.ecosystem.debian.archive.BuildSettings;
import org.lexcudf.ecosystem.debian.archive.Platform;
import org.lexcudf.ecosystem.debian.catalog.BuildNeeds;
import org.lexcudf.ecosystem.debian.catalog.DebianOrigin;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.catalog.Standing;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;

/** What sources need on one platform, by Debian Policy 7.1 and 7.7. It is for one thread. */
public final class BuildRules {
  private final Platform platform;
  private final BuildSettings settings;
  private final ArchitectureTuple host;
  private final List<BuildNeeds.Dependency> implied;

  // Sources repeat each other a great deal, so each text is looked at once.
  private final Map<String, Boolean> hostMatches = new HashMap<>();
  private final Map<String, BuildNeeds.Dependency> dependencies = new HashMap<>();

  public BuildRules(Platform platform) {
    this.platform = platform;
    this.settings = platform.build();
    this.host = ArchitectureTuple.of(platform.hostArchitecture());
    this.implied =
        platform.isCrossBuild()
            ? List.of(
                implied("build-essential", "native"),
                implied("crossbuild-essential-" + platform.hostArchitecture(), "native"))
            : List.of(implied("build-essential", ""));
  }

  private static BuildNeeds.Dependency implied(String name, String qualifier) {
    return new BuildNeeds.Dependency(
        List.of(Atom.anyVersion(name, qualifier)), DebianOrigin.Dependency.Kind.IMPLIED);
  }

  /** The source as a package that is installed when all is ready to build it. */
  public Listing listing(SourcePackage source, Release release) {
    return new Listing(
        source.stanza(),
        BuildNeeds.PREFIX + source.name(),
        platform.architecture(),
        Listing.State.ABSENT,
        Standing.USUAL,
        0,
        release,
        List.of(),
        needs(source));
  }

  private BuildNeeds needs(SourcePackage source) {
    List<BuildNeeds.Dependency> depends = new ArrayList<>();
    for (Key field : fields(Key.BUILD_DEPENDS, Key.BUILD_DEPENDS_ARCH, Key.BUILD_DEPENDS_INDEP)) {
      for (BuildClauseParser part : BuildClauseParser.ofField(source.stanza(), field)) {
        depends.add(dependencies.computeIfAbsent(part.text, unused -> dependency(part)));
      }
    }
    depends.removeIf(dependency -> dependency.alternatives().isEmpty());
    depends.addAll(implied);
    List<Atom> conflicts = new ArrayList<>();
    for (Key field :
        fields(Key.BUILD_CONFLICTS, Key.BUILD_CONFLICTS_ARCH, Key.BUILD_CONFLICTS_INDEP)) {
      for (BuildClauseParser part : BuildClauseParser.ofField(source.stanza(), field)) {
        conflicts.addAll(part.parse(false, this::isHost, settings.profiles()));
      }
    }
    return new BuildNeeds(
        source.version(),
        platform.hostArchitecture(),
        List.copyOf(depends),
        List.copyOf(conflicts),
        ban(source.architectures()));
  }

  /** Why a source of these architectures has nothing to build, or null. */
  private DebianOrigin.@Nullable OtherHosts ban(List<String> architectures) {
    boolean buildsIndep =
        settings.targets() != BuildSettings.Targets.ARCH && architectures.contains("all");
    boolean isOnlyIndep = settings.targets() == BuildSettings.Targets.INDEP;
    return buildsIndep || (!isOnlyIndep && architectures.stream().anyMatch(this::isHost))
        ? null
        : new DebianOrigin.OtherHosts(
            architectures, isOnlyIndep ? "all" : platform.hostArchitecture());
  }

  private List<Key> fields(Key common, Key arch, Key indep) {
    return switch (settings.targets()) {
      case ALL -> List.of(common, arch, indep);
      case ARCH -> List.of(common, arch);
      case INDEP -> List.of(common, indep);
    };
  }

  /**
   * Where only the first alternative counts, sbuild still keeps the next ones of the same name,
   * whatever their bounds and qualifiers.
   */
  private BuildNeeds.Dependency dependency(BuildClauseParser part) {
    List<Atom> atoms = part.parse(true, this::isHost, settings.profiles());
    List<Atom> kept =
        settings.firstAlternative()
            ? atoms.stream().takeWhile(atom -> atom.name().equals(atoms.get(0).name())).toList()
            : atoms;
    return new BuildNeeds.Dependency(
        kept,
        kept.size() < atoms.size()
            ? DebianOrigin.Dependency.Kind.FIRST_ALTERNATIVE
            : DebianOrigin.Dependency.Kind.OF_SOURCE);
  }

  private boolean isHost(String pattern) {
    return hostMatches.computeIfAbsent(
        pattern, unused -> host.matches(ArchitectureTuple.of(pattern)));
  }
}
