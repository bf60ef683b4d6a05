package org.lexcudf;

import static java.util.Objects.requireNonNull;
import static org.lexcudf.InvalidInputException.translating;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Scope;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;

/**
 * Reads a problem that is made of several files, in any format of the command line. It is
 * immutable: each {@code with} method returns a copy.
 */
public final class ProblemReader {
  /** Which packages of a Debian source are to be built. */
  public enum Targets {
    /** All of them. */
    ALL,
    /** Those for one architecture, so that Build-Depends-Indep does not count. */
    ARCH,
    /** Those for all architectures, so that Build-Depends-Arch does not count. */
    INDEP
  }

  private static final ProblemReader PLAIN = new ProblemReader(new Choices());

  /** It is changed only while it is a fresh copy. */
  private static final class Choices {
    final List<Path> repositories = new ArrayList<>();
    final List<Path> background = new ArrayList<>();
    final Map<String, String> environment = new LinkedHashMap<>();

    @Nullable Path installed;
    @Nullable Path preferences;
    SettingValues settings = SettingValues.NONE;
    boolean strict;

    Choices copy() {
      Choices copy = new Choices();
      copy.repositories.addAll(repositories);
      copy.background.addAll(background);
      copy.environment.putAll(environment);

      copy.installed = installed;
      copy.preferences = preferences;
      copy.settings = settings;
      copy.strict = strict;
      return copy;
    }
  }

  private final Choices choices;

  private ProblemReader(Choices choices) {
    this.choices = choices;
  }

  /** A reader of just one file. */
  public static ProblemReader create() {
    return PLAIN;
  }

  /** Adds the packages of a file or directory to those of the first. */
  public ProblemReader withRepository(Path file) {
    return with(copy -> copy.repositories.add(requireNonNull(file)));
  }

  /**
   * Adds packages that {@link Solver#installable} and {@link Solver#buildable} use, but do not
   * judge.
   */
  public ProblemReader withBackground(Path file) {
    return with(copy -> copy.background.add(requireNonNull(file)));
  }

  /**
   * Takes the initial installation from dpkg's status file, a p2 profile, a CUDF solution or a
   * lock.
   */
  public ProblemReader withInstalled(Path file) {
    return with(copy -> copy.installed = requireNonNull(file));
  }

  /** Takes apt's preferences from a file or a directory, in place of those of the lists' system. */
  public ProblemReader withPreferences(Path file) {
    return with(copy -> copy.preferences = requireNonNull(file));
  }

  /**
   * Prefers a Debian release, as apt's option -t does. The empty text unsets the default release.
   */
  public ProblemReader withTargetRelease(String release) {
    return with(Setting.TARGET_RELEASE, List.of(release));
  }

  /** Sets a key of the environment that p2's filters test. An empty value unsets it. */
  public ProblemReader withEnvironment(String key, String value) {
    return with(copy -> copy.environment.put(requireNonNull(key), requireNonNull(value)));
  }

  /**
   * Sets Debian's native architecture.
   *
   * @throws InvalidInputException if the word cannot be one
   */
  public ProblemReader withArchitecture(String architecture) {
    return with(Setting.ARCHITECTURE, List.of(architecture));
  }

  /**
   * Reads a directory's lists for this architecture too, so that requests can name it.
   *
   * @throws InvalidInputException if the word cannot be one
   */
  public ProblemReader withForeignArchitecture(String architecture) {
    Set<String> earlier = choices.settings.words().get(Setting.FOREIGN_ARCHITECTURES);
    return with(Setting.FOREIGN_ARCHITECTURES, Sets.union(earlier, Set.of(architecture)));
  }

  /**
   * Cross-builds Debian's sources for this architecture.
   *
   * @throws InvalidInputException if the word cannot be one
   */
  public ProblemReader withHostArchitecture(String architecture) {
    return with(Setting.HOST_ARCHITECTURE, List.of(architecture));
  }

  /**
   * Sets the build profiles of Debian's sources, such as {@code "nocheck"}.
   *
   * @throws InvalidInputException if a word cannot be one
   */
  public ProblemReader withProfiles(String... profiles) {
    return with(Setting.PROFILES, List.of(profiles));
  }

  /** Sets which packages of Debian's sources are to be built. */
  public ProblemReader withTargets(Targets targets) {
    return with(
        Setting.ONLY,
        targets == Targets.ALL ? List.of() : List.of(Ascii.toLowerCase(targets.name())));
  }

  /** Whether only the first alternative of a build dependency counts, as under sbuild. */
  public ProblemReader withFirstAlternative(boolean only) {
    return with(Setting.FIRST_ALTERNATIVE, only ? List.of("true") : List.of());
  }

  /** If strict, it reads only what {@code cudf-check} parses. */
  public ProblemReader withStrict(boolean strict) {
    return with(copy -> copy.strict = strict);
  }

  private ProblemReader with(Setting setting, Collection<String> words) {
    List<String> checked = translating(() -> words.stream().map(setting::checked).toList());
    return with(copy -> copy.settings = copy.settings.with(setting, checked));
  }

  private ProblemReader with(Consumer<Choices> change) {
    Choices copy = choices.copy();
    change.accept(copy);
    return new ProblemReader(copy);
  }

  /**
   * Reads the first file, which decides the ecosystem, and the others.
   *
   * @throws IOException if one cannot be opened
   * @throws InvalidInputException if one is malformed, or breaks off
   */
  public CudfProblem read(Path file) throws IOException {
    try (Closer closer = Closer.create()) {
      Source first = open(file, closer);
      List<Source> repositories = open(choices.repositories, closer);
      List<Source> background = open(choices.background, closer);
      Source installed = choices.installed == null ? null : open(choices.installed, closer);
      Source preferences = choices.preferences == null ? null : open(choices.preferences, closer);

      Scope scope = Scope.of(choices.settings, Scope.Purpose.ANY);
      Inputs inputs =
          new Inputs(
              first,
              repositories,
              background,
              installed,
              choices.environment,
              scope,
              preferences,
              null);
      ReadOptions options = new ReadOptions(choices.strict, true);
      return new CudfProblem(translating(() -> Ecosystems.read(inputs, options)));
    }
  }

  private static List<Source> open(List<Path> files, Closer closer) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path file : files) {
      sources.add(open(file, closer));
    }
    return sources;
  }

  static Source open(Path file, Closer closer) throws IOException {
    return Files.isDirectory(file)
        ? Source.ofDirectory(file)
        : new Source(file.toString(), closer.register(Files.newInputStream(file)), file);
  }
}
