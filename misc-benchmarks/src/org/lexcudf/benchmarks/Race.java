package org.lexcudf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code misc-benchmarks/race}. */
@Command(
    name = "race",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Times pairs of shell commands in turn, and compares their medians.")
public final class Race implements Callable<Integer> {
  private static final Pattern VARIABLE = Pattern.compile("\\$([A-Z][A-Z0-9_]*)");

  /** One run of a command. Statuses 0 and 1 are both answers. */
  private record Lap(double seconds, long megabytes) {}

  @Option(names = "--table", description = "Tab-separated: a name, our command, and the peer's.")
  Path table = Path.of(System.getProperty("lexcudf.home", "."), "misc-benchmarks", "races.tsv");

  @Option(names = "--only", description = "The races whose name matches.")
  Pattern only = Pattern.compile("");

  @Option(names = "--runs", description = "How often each command runs.")
  int runs = 5;

  public static void main(String[] arguments) {
    System.exit(Tools.execute(new Race(), arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (String line : Files.readAllLines(table, UTF_8)) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      if (line.isBlank() || line.startsWith("#") || !only.matcher(cells.get(0)).find()) {
        continue;
      } else if (cells.size() != 3 || runs < 1) {
        throw new InputException("a race needs a name, two commands and at least one run: " + line);
      }
      List<String> unset =
          VARIABLE
              .matcher(line)
              .results()
              .map(match -> match.group(1))
              .distinct()
              .filter(name -> System.getenv(name) == null)
              .toList();
      System.out.println(
          cells.get(0)
              + "\t"
              + (unset.isEmpty()
                  ? race(cells.get(1), cells.get(2))
                  : "skipped: set " + String.join(" and ", unset)));
    }
    return 0;
  }

  private String race(String ourCommand, String theirCommand)
      throws IOException, InterruptedException {
    List<Lap> ours = new ArrayList<>();
    List<Lap> theirs = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      ours.add(lap(ourCommand));
      theirs.add(lap(theirCommand));
    }
    return String.format(
        Locale.ROOT,
        "%.2f s, %d MB\tpeer %.2f s, %d MB\tratio %.2f",
        median(ours),
        peak(ours),
        median(theirs),
        peak(theirs),
        median(ours) / median(theirs));
  }

  private static double median(List<Lap> laps) {
    return Quantiles.median().compute(laps.stream().map(Lap::seconds).toList());
  }

  private static long peak(List<Lap> laps) {
    return laps.stream().mapToLong(Lap::megabytes).max().orElseThrow();
  }

  private static Lap lap(String command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("time", "-f", "%M", "sh", "-c", command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .merge(
            "PATH",
            System.getProperty("lexcudf.home", ".") + "/bin",
            (path, ours) -> ours + ":" + path);
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    List<String> errors =
        new String(process.getErrorStream().readAllBytes(), UTF_8).lines().toList();
    if (process.waitFor() > 1) {
      throw new InputException(command + " failed: " + errors.get(0));
    }
    return new Lap(
        (System.nanoTime() - start) / 1e9,
        Long.parseLong(Iterables.getLast(errors).strip()) / 1024);
  }
}
