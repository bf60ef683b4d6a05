package org.lexcudf.cli.arguments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.cli.help.ManualGenerator;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

class DialectsTest {
  private static final String PROBLEM =
      Documents.text("a 1; installed: true; conflicts: a / a 2; conflicts: a / request: r");

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          -obj trendy -timeout 10s -sort -explain IN OUT # 2
          IN -OBJ -notuptodate,-new -Timeout 2000c OUT -verbose # 2
          -obj paranoid IN OUT # 1
          IN OUT -sort # 1
          -i IN -o OUT -lex[-removed,-notuptodate] # 2
          -lexagregate[-removed,-notuptodate] -lpsolve -noreduce -v1 -o OUT -lp cbc -i IN # 2
          -t IN OUT # 2
          -p IN OUT # 1
          IN OUT -u -removed,-notuptodate # 2
          -c -notuptodate(solution) IN OUT # 2
          IN OUT -lag --timeout 60. # 2
          --timeout 0. IN OUT +count(up) # 2
          """)
  void peersCommandLinesSolve(String line, int version) throws IOException {
    Path in = Files.writeString(directory.resolve("in"), PROBLEM);
    Path out = directory.resolve("out");
    Object[] arguments =
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.equals("IN") ? in : word.equals("OUT") ? out : word)
            .toArray();
    assertEquals("", run("", arguments).succeeded().out());
    assertEquals(Documents.text("a " + version + "; installed: true"), Files.readString(out));
  }

  @ParameterizedTest
  @CsvSource({
    "30s,30000,0",
    "2m,120000,0",
    "60.,60000,0",
    "0.5,500,0",
    "0.,0,0",
    "1e+03,1000000,0",
    "250ms,250,0",
    "2000c,0,2000"
  })
  void timeoutsAreRead(String text, long millis, long conflicts) {
    assertEquals(new Timeout(Duration.ofMillis(millis), conflicts), Timeout.parse(text));
  }

  @Test
  void aBadTimeoutIsBadUsage() {
    assertEquals(2, run(PROBLEM, "-", "--timeout", "-3").status());
    assertEquals(2, run(PROBLEM, "-", "-timeout").status());
  }

  @Test
  void theDocsAndTheGeneratedPagesKnowEveryCommandAndOption() throws IOException {
    ManualGenerator.main(new String[] {"packaging", directory.toString()});
    List<String> words =
        Stream.concat(
                Command.subcommands().stream().map(command -> command.word),
                Stream.of(Flag.values()).map(Flag::toString))
            .toList();
    for (Path file :
        List.of(
            Path.of("docs/commands.md"),
            directory.resolve("man/man1/lexcudf.1"),
            directory.resolve("bash-completion/completions/lexcudf"))) {
      Set<String> found =
          Set.copyOf(List.of(Files.readString(file).replace("\\-", "-").split("[^-\\w]+", -1)));
      assertEquals(
          List.of(),
          words.stream().filter(word -> !found.contains(word)).toList(),
          file.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "a b",
        "a - trendy",
        "a b -removed,-new",
        "a +count(up)",
        "plan a",
        "why a b -new",
        "installable a b c",
        "edsp"
      })
  void picocliReadsALineOfOperandsAlike(String line) {
    Arguments through = Arguments.parse(("--verbose " + line).split(" ", -1));
    assertEquals(through, Arguments.parse(line.split(" ", -1)).with(Flag.VERBOSE, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      cudf-examples/debian --install fetch -t stable # could be apt's or packup's
      -t stable plan cudf-examples/debian --install=fetch # could be apt's or packup's
      plan cudf-examples/debian --install fetch -o APT::Install-Recommends=false # takes none of apt's settings
      plan cudf-examples/debian --install --json # --install needs a value
      plan cudf-examples/debian --crit trendy # Did you mean --criteria?
      """)
  void aWordThatWasMeantOtherwiseIsRefused(String line, String cause) {
    Ran ran = Cli.run("", (Object[]) line.split(" "));
    assertTrue(ran.status() == 2 && ran.err().contains(cause), ran::toString);
  }
}
