package org.lexcudf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.lexcudf.base.InputException;
import org.lexcudf.benchmarks.shapes.Copies;
import org.lexcudf.benchmarks.shapes.Distribution;
import org.lexcudf.benchmarks.shapes.Shape;
import org.lexcudf.benchmarks.shapes.ShapeFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code misc-benchmarks/generate}. */
@Command(
    name = "generate",
    mixinStandardHelpOptions = true,
    scope = picocli.CommandLine.ScopeType.INHERIT,
    description = "Writes seeded problems.")
public final class Generator {
  private static final int BMO_BASE = 826;
  private static final int BMO_MAX_EXTRA = 4000;
  private static final int BMO_UPGRADES = 98;
  private static final int BMO_NAMES = 20_000;

  public static void main(String[] arguments) {
    System.exit(Tools.execute(new Generator(), arguments));
  }

  @Command(description = "Writes a distribution-like problem to stdout.")
  void distribution(
      @Option(
              names = "--packages",
              defaultValue = "60000",
              description = "Package versions in all.")
          int packages,
      @Option(names = "--versions", defaultValue = "3", description = "Versions of each name.")
          int versions,
      @Option(names = "--seed", defaultValue = "1") long seed) {
    if (versions < 1 || packages < versions) {
      throw new InputException("--versions must be from 1 to --packages");
    }
    toStdout(out -> writeDistribution(packages, versions, seed, out));
  }

  @Command(description = "Writes a problem of the BMO paper's family to stdout.")
  void bmo(
      @Option(
              names = "--extra",
              defaultValue = "0",
              description = "Installed beyond the base, 0 to 4000.")
          int extra,
      @Option(names = "--seed", defaultValue = "1") long seed) {
    if (extra < 0 || extra > BMO_MAX_EXTRA) {
      throw new InputException("--extra must be from 0 to " + BMO_MAX_EXTRA);
    }
    toStdout(out -> writeBmo(extra, seed, out));
  }

  @Command(description = "Writes a problem that is large in one dimension to stdout.")
  void shape(
      @Parameters(paramLabel = "SHAPE", description = "${COMPLETION-CANDIDATES}") Shape shape,
      @Option(names = "--format", defaultValue = "cudf", description = "${COMPLETION-CANDIDATES}")
          ShapeFormat format,
      @Option(names = "--size", defaultValue = "10000") int size) {
    if (size < 2 || !format.suits(shape)) {
      throw new InputException("--size must be 2 or more, and the format able to hold the shape");
    }
    toStdout(out -> format.write(shape.packages(size), out));
  }

  @Command(description = "Writes renamed copies of an unpacked Packages file to stdout.")
  void copies(
      @Parameters(paramLabel = "PACKAGES") Path packages,
      @Option(names = "--count", defaultValue = "16") int count)
      throws IOException {
    List<String> lines = Files.readAllLines(packages, UTF_8);
    toStdout(out -> Copies.write(lines, count, out));
  }

  @Command(description = "Writes a small set of both families to a directory.")
  void suite(@Parameters(paramLabel = "DIR") Path directory) throws IOException {
    Files.createDirectories(directory);
    for (int extra : new int[] {0, 1000, 2000, 4000}) {
      toFile(directory.resolve("bmo-" + extra + ".cudf"), out -> writeBmo(extra, 1, out));
    }
    for (int packages : new int[] {6000, 20_000, 60_000}) {
      toFile(
          directory.resolve("distribution-" + packages + ".cudf"),
          out -> writeDistribution(packages, 3, 1, out));
    }
  }

  static void writeDistribution(int packages, int versions, long seed, PrintWriter out) {
    SplittableRandom random = new SplittableRandom(seed);
    int names = packages / versions;
    Distribution universe = new Distribution(names, versions, seed);
    universe.install(names / 8, random);
    universe.write(out);
    out.print(
        "request: distribution\ninstall: "
            + universe.pick(10, name -> !universe.installed().get(name), " = " + versions, random));
    out.print(
        "\nupgrade: "
            + universe.pick(10, universe.installed()::get, " = " + versions, random)
            + "\n");
  }

  static void writeBmo(int extra, long seed, PrintWriter out) {
    SplittableRandom random = new SplittableRandom(seed);
    Distribution universe = new Distribution(BMO_NAMES, 2, seed);
    universe.install(BMO_BASE, random);
    String upgrades = universe.pick(BMO_UPGRADES, universe.installed()::get, " > 1", random);
    universe.install(BMO_BASE + extra, random);
    universe.write(out);
    out.print("request: bmo\nupgrade: " + upgrades + "\n");
  }

  private static void toStdout(Consumer<PrintWriter> content) {
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16));
    content.accept(out);
    out.flush();
  }

  static void toFile(Path file, Consumer<PrintWriter> content) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      content.accept(out);
    }
  }
}
