package org.lexcudf.benchmarks;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.lexcudf.benchmarks.shapes.Shape;
import org.lexcudf.benchmarks.shapes.ShapeFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code misc-benchmarks/growth}. */
@Command(
    name = "growth",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Times every command but batch on every shape, at one size and at ten times that.")
public final class Growth implements Callable<Integer> {
  /**
   * The arguments of each command. IN is the problem, ANSWER its solution, and LOCK its lock.
   * PACKAGES is a list of its packages, and SOURCES build-depend on them.
   */
  private static final ImmutableMap<String, String> COMMANDS =
      ImmutableMap.<String, String>builder()
          .put("solve", "IN - --install goal")
          .put("plan", "plan IN --install goal")
          .put("json", "plan IN --install goal --json")
          .put("html", "plan IN --install goal --html")
          .put("why", "why IN p1 --install goal")
          .put("why-not", "why-not IN spare --install goal")
          .put("check", "check IN ANSWER --install goal")
          .put("diff", "diff IN ANSWER ANSWER --install goal")
          .put("installable", "installable IN")
          .put("buildable", "buildable SOURCES --repo PACKAGES")
          .put("lock", "lock IN --install goal")
          .put("relock", "lock IN --install goal --installed LOCK")
          .put("ties", "ties IN --install goal")
          .put("front", "front IN -removed,-new --install goal")
          .put("opb", "encode IN --install goal")
          .put("cudf", "encode IN --format cudf --install goal")
          .put("edsp", "edsp")
          .put("pb", "pb IN")
          .buildOrThrow();

  private static final int FACTOR = 10;

  @Option(names = "--size", description = "The smaller size.")
  int size = 5000;

  @Option(names = "--only", description = "The rows whose SHAPE/FORMAT/COMMAND matches.")
  Pattern only = Pattern.compile("");

  @Option(names = "--limit", description = "The greatest ratio of times that passes.")
  double limit = 12;

  @Option(names = "--patience", description = "Seconds after which a run is ended.")
  int patience = 60;

  @Option(names = "--launcher", description = "The lexcudf to run.")
  Path launcher = Path.of(System.getProperty("lexcudf.home", "."), "bin", "lexcudf");

  public static void main(String[] arguments) {
    System.exit(Tools.execute(new Growth(), arguments));
  }

  /** The status is 1 if a run fails or a ratio is over the limit. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    Path directory = Files.createTempDirectory("growth");
    int faults = 0;
    try {
      for (Shape shape : Shape.values()) {
        for (ShapeFormat format : ShapeFormat.values()) {
          faults += format.suits(shape) ? measure(shape, format, directory) : 0;
        }
      }
    } finally {
      MoreFiles.deleteRecursively(directory, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    System.out.println(faults + " rows fail or are over the limit");
    return faults == 0 ? 0 : 1;
  }

  private int measure(Shape shape, ShapeFormat format, Path directory)
      throws IOException, InterruptedException {
    String prefix = shape + "/" + format + "/";
    List<String> commands =
        COMMANDS.keySet().stream()
            .filter(command -> reads(command, format) && only.matcher(prefix + command).find())
            .filter(command -> !command.equals("cudf") || !exceedsWeights(shape, format))
            .toList();
    if (commands.isEmpty()) {
      return 0;
    }
    Path small = prepare(shape, format, size, directory.resolve("small"));
    Path large = prepare(shape, format, FACTOR * size, directory.resolve("large"));
    int faults = 0;
    for (String command : commands) {
      String arguments =
          COMMANDS.get(command) + (command.equals("front") ? "" : criteria(shape, format));
      if (command.equals("relock")
          && !(hasLock(small, shape, format) && hasLock(large, shape, format))) {
        continue;
      }
      double before = seconds(arguments, small);
      double after = seconds(arguments, large);
      boolean passes = Double.isFinite(before) && after / before <= limit;
      System.out.printf(
          Locale.ROOT,
          "%s\t%.2f s\t%.2f s\t%.1f%s%n",
          prefix + command,
          before,
          after,
          after / before,
          passes ? "" : "\tFAULT");
      faults += passes ? 0 : 1;
    }
    return faults;
  }

  /**
   * Whether a name has too many versions for p2's weights, which its default criteria and an export
   * need.
   */
  static boolean exceedsWeights(Shape shape, ShapeFormat format) {
    return format == ShapeFormat.P2
        && (shape == Shape.VERSIONS || shape == Shape.LOCKSTEP || shape == Shape.COINSTALLED);
  }

  private static String criteria(Shape shape, ShapeFormat format) {
    return exceedsWeights(shape, format) ? " -notuptodate,-new" : "";
  }

  private static boolean reads(String command, ShapeFormat format) {
    return switch (command) {
      case "pb" -> format == ShapeFormat.OPB;
      case "edsp", "buildable" -> format == ShapeFormat.EDSP;
      default -> format != ShapeFormat.OPB;
    };
  }

  private Path prepare(Shape shape, ShapeFormat format, int count, Path file)
      throws IOException, InterruptedException {
    Generator.toFile(file, out -> format.write(shape.packages(count), out));
    if (format == ShapeFormat.EDSP) {
      Generator.toFile(beside(file, "sources"), out -> sources(shape.packages(count), out));
      Files.writeString(beside(file, "packages"), packageList(Files.readString(file)));
    }
    if (format != ShapeFormat.OPB) {
      Files.deleteIfExists(beside(file, "answer"));
      seconds("IN ANSWER --install goal" + criteria(shape, format), file);
    }
    return file;
  }

  /** The stanzas of a scenario, with the package that every build needs in place of its request. */
  private static String packageList(String scenario) {
    return "Package: build-essential\nVersion: 1\nArchitecture: amd64"
        + scenario.substring(scenario.indexOf("\n\n"));
  }

  /** Writes one source for each package, which build-depends on just that version. */
  private static void sources(List<Shape.Pkg> packages, PrintWriter out) {
    for (Shape.Pkg pkg : packages) {
      out.print("Package: " + pkg.name + "\nBinary: " + pkg.name + "\nVersion: " + pkg.version);
      out.print("\nArchitecture: any\nBuild-Depends: " + pkg.name + " (= " + pkg.version + ")\n\n");
    }
  }

  /** Makes the problem's lock, which it has only if it has a solution. */
  private boolean hasLock(Path problem, Shape shape, ShapeFormat format)
      throws IOException, InterruptedException {
    Files.deleteIfExists(beside(problem, "lock"));
    seconds(COMMANDS.get("lock") + " -o LOCK" + criteria(shape, format), problem);
    return Files.exists(beside(problem, "lock"));
  }

  private static Path beside(Path problem, String extension) {
    return problem.resolveSibling(problem.getFileName() + "." + extension);
  }

  /** The time of one run, which is infinite if it has no end, and not a number if it fails. */
  private double seconds(String arguments, Path problem) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of(launcher.toString()));
    ImmutableMap<String, Path> files =
        ImmutableMap.of(
            "IN", problem,
            "ANSWER", beside(problem, "answer"),
            "LOCK", beside(problem, "lock"),
            "SOURCES", beside(problem, "sources"),
            "PACKAGES", beside(problem, "packages"));
    Path errors = beside(problem, "errors");
    for (String word : Splitter.on(' ').split(arguments)) {
      line.add(files.containsKey(word) ? files.get(word).toString() : word);
    }
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(line)
            .redirectInput(problem.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile())
            .start();
    if (!process.waitFor(patience, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
      return Double.POSITIVE_INFINITY;
    }
    if (process.exitValue() > 1) {
      Files.copy(errors, System.err);
      return Double.NaN;
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
