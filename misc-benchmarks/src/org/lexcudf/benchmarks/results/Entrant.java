package org.lexcudf.benchmarks.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.criteria.Criteria;

/** A solver, as a shell command that finds IN, OUT and CRITERIA in $1, $2 and $3. */
public record Entrant(String name, String script) {
  private static final int GRACE_SECONDS = 2;

  /** How a run ended. One that had to be killed did not end well. */
  public record Run(boolean endedWell, boolean inTime, double seconds) {}

  public static Entrant named(String text) {
    int equals = text.indexOf('=');
    if (equals > 0) {
      return new Entrant(text.substring(0, equals), text.substring(equals + 1) + " \"$@\"");
    }
    return switch (text) {
      case "lexcudf" -> new Entrant(text, "\"$LEXCUDF\" \"$@\"");
      case "aspcud" -> new Entrant(text, "aspcud \"$@\"");
      case "mccs" -> new Entrant(text, "mccs -i \"$1\" -o \"$2\" \"$3\"");
      default -> throw new InputException("unknown solver " + text + "; write NAME=COMMAND");
    };
  }

  public static List<Entrant> installed() {
    List<String> path = List.of(System.getenv("PATH").split(File.pathSeparator, -1));
    return Stream.of("lexcudf", "aspcud", "mccs")
        .filter(
            name ->
                name.equals("lexcudf")
                    || path.stream().anyMatch(directory -> new File(directory, name).canExecute()))
        .map(Entrant::named)
        .toList();
  }

  public Run run(Path in, Path out, String criteria, double timeout, int memoryMb)
      throws IOException, InterruptedException {
    String limit = memoryMb > 0 ? "ulimit -v " + 1024L * memoryMb + "; " : "";
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                "-c",
                limit + "exec " + script,
                name,
                in.toString(),
                out.toString(),
                spell(criteria))
            .redirectInput(new File("/dev/null"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("TMPDIR", out.getParent().toString());
    builder.environment().put("LEXCUDF", System.getProperty("lexcudf.home", ".") + "/bin/lexcudf");
    long start = System.nanoTime();
    Process process = builder.start();
    boolean inTime = process.waitFor((long) (1000 * timeout), TimeUnit.MILLISECONDS);
    if (!inTime) {
      List<ProcessHandle> family =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      new ProcessBuilder("sh", "-c", "kill -USR1 " + process.pid()).start().waitFor();
      process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      family.forEach(ProcessHandle::destroyForcibly);
    }
    int status = process.waitFor();
    return new Run(status == 0, inTime, (System.nanoTime() - start) / 1e9);
  }

  private String spell(String criteria) {
    if (!name.equals("mccs") || criteria.contains("[")) {
      return criteria;
    }
    return Criteria.parse(criteria).terms().stream()
        .map(term -> term.criterion().replace("unsat_recommends", "nunsat[recommends:,true]"))
        .collect(Collectors.joining(",", "-lex[", "]"));
  }
}
