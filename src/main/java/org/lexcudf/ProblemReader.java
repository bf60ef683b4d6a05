package org.lexcudf;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.ecosystem.detect.Ecosystems;

/**
 * Reads a problem that is made of several files, in any format of the command line. It is
 * immutable: each {@code with} method returns a copy.
 */
public final class ProblemReader {
  private static final ProblemReader PLAIN = new ProblemReader(List.of(), null, Map.of(), false);

  private final List<Path> repositories;
  private final @Nullable Path installed;
  private final Map<String, String> environment;
  private final boolean strict;

  private ProblemReader(
      List<Path> repositories,
      @Nullable Path installed,
      Map<String, String> environment,
      boolean strict) {
    this.repositories = repositories;
    this.installed = installed;
    this.environment = environment;
    this.strict = strict;
  }

  /** A reader of just one file. */
  public static ProblemReader create() {
    return PLAIN;
  }

  /** Adds the packages of a file to those of the first. */
  public ProblemReader withRepository(Path file) {
    return new ProblemReader(
        ImmutableList.<Path>builder().addAll(repositories).add(file).build(),
        installed,
        environment,
        strict);
  }

  /** Takes the initial installation from dpkg's status file, a p2 profile or a CUDF solution. */
  public ProblemReader withInstalled(Path file) {
    return new ProblemReader(repositories, requireNonNull(file), environment, strict);
  }

  /** Sets a key of the environment that p2's filters test. An empty value unsets it. */
  public ProblemReader withEnvironment(String key, String value) {
    return new ProblemReader(
        repositories,
        installed,
        ImmutableMap.<String, String>builder()
            .putAll(environment)
            .put(key, value)
            .buildKeepingLast(),
        strict);
  }

  /** If strict, it reads only what {@code cudf-check} parses. */
  public ProblemReader withStrict(boolean strict) {
    return new ProblemReader(repositories, installed, environment, strict);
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
      List<Source> others = new ArrayList<>();
      for (Path repository : repositories) {
        others.add(open(repository, closer));
      }
      Sources sources =
          new Sources(
              first, others, installed == null ? null : open(installed, closer), environment);
      return new CudfProblem(
          InvalidInputException.translating(
              () -> Ecosystems.read(sources, new ReadOptions(strict, true))));
    }
  }

  static Source open(Path file, Closer closer) throws IOException {
    return Files.isDirectory(file)
        ? Source.ofDirectory(file)
        : new Source(file.toString(), closer.register(Files.newInputStream(file)), file);
  }
}
