package org.lexcudf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.read.CudfReader;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.text.Decoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code misc-benchmarks/gaps}. */
@Command(
    name = "gaps",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Solves hard problems under a limit, and says how far each is from a proof.")
public final class Gaps implements Callable<Integer> {
  /** The comment of an answer that was cut short, on a criterion that is not proven. */
  private static final Pattern UNPROVEN =
      Pattern.compile("# .* = (-?\\d+), not proven(?: \\(at (?:most|least) (-?\\d+)\\))?");

  /** What a run has come to. The gap is that of the first criterion that is not proven. */
  private record Verdict(String text, double gap) {
    static final Verdict PROVEN = new Verdict("proven", 0);
  }

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "CUDF problems.")
  List<Path> files = List.of();

  @Option(names = "--criteria", description = "For each file, in place of random ones; repeat it.")
  List<String> criteria = new ArrayList<>();

  @Option(names = "--random", description = "How many random criteria, on the files in turn.")
  int count = 30;

  @Option(names = "--seed", description = "For the random criteria.")
  long seed = 1;

  @Option(names = "--cpu", description = "Seconds of CPU time for each run; 0 is no limit.")
  int cpu = 10;

  @Option(names = "--timeout", description = "Seconds for each run; 0 is no limit.")
  int timeout = 0;

  public static void main(String[] arguments) {
    System.exit(Tools.execute(new Gaps(), arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Verdict> verdicts = new ArrayList<>();
    for (Case each : cases()) {
      long start = System.nanoTime();
      Verdict verdict = solve(each);
      verdicts.add(verdict);
      String seconds = Scoreboard.seconds((System.nanoTime() - start) / 1e9);
      System.out.println(
          String.join("\t", each.name(), each.criteria(), seconds + " s", verdict.text()));
    }
    long proven = verdicts.stream().filter(Verdict.PROVEN::equals).count();
    long near = verdicts.stream().filter(verdict -> verdict.gap() <= 0.01).count() - proven;
    System.out.println(proven + " of " + verdicts.size() + " proven, " + near + " more within 1%");
    return 0;
  }

  private List<Case> cases() throws IOException {
    if (!criteria.isEmpty()) {
      return files.stream().flatMap(file -> criteria.stream().map(each -> of(file, each))).toList();
    }
    List<Schema> schemas = new ArrayList<>();
    for (Path file : files) {
      try (InputStream text = Decoder.open(file.toFile())) {
        ReadOptions options = ReadOptions.defaults();
        schemas.add(CudfReader.read(text, file.toString(), options).problem().universe().schema());
      }
    }
    Random random = new Random(seed);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int turn = i % files.size();
      cases.add(of(files.get(turn), RandomCriteria.draw(schemas.get(turn), random)));
    }
    return cases;
  }

  private static Case of(Path file, String criteria) {
    return new Case(Printable.of(String.valueOf(file.getFileName())), file, criteria, "");
  }

  /** At a soft limit on CPU time, lexcudf gets SIGXCPU and answers with the best so far. */
  private Verdict solve(Case each) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                "sh",
                "-c",
                (cpu > 0 ? "ulimit -S -t " + cpu + "; " : "") + "exec \"$@\"",
                "gaps",
                System.getProperty("lexcudf.home", ".") + "/bin/lexcudf",
                each.file().toAbsolutePath().toString(),
                "--criteria=" + each.criteria(),
                "--timeout=" + timeout)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Matcher unproven = UNPROVEN.matcher(new String(process.getInputStream().readAllBytes(), UTF_8));
    int status = process.waitFor();
    if (status != 0) {
      return new Verdict("no answer, status " + status, Double.POSITIVE_INFINITY);
    } else if (!unproven.find()) {
      return Verdict.PROVEN;
    } else if (unproven.group(2) == null) {
      return new Verdict(unproven.group(), Double.POSITIVE_INFINITY);
    }
    double value = Double.parseDouble(unproven.group(1));
    double gap = Math.abs((Double.parseDouble(unproven.group(2)) - value) / value);
    return new Verdict(
        String.format(Locale.ROOT, "%s, a gap of %.2f%%", unproven.group().substring(2), 100 * gap),
        gap);
  }
}
