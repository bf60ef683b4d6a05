package org.lexcudf.cli.arguments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lexcudf.cli.help.ManualGenerator;
import org.lexcudf.testing.Ran;

/** What a newcomer is told on the command line. */
class HelpTest {
  private static final String EXAMPLE = "cudf-examples/first-steps.cudf";

  @TempDir Path directory;

  private static List<Flag> listed(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> Flag.named(match.group(1)))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void aCommandsHelpHasItsOwnOptionsAndExamplesThatItAccepts(Command command) {
    String help = run("", "help", command.word).succeeded().out();
    assertEquals(help, run("", command == Command.SOLVE ? EXAMPLE : command.word, "--help").out());
    assertTrue(help.lines().allMatch(line -> line.length() <= 80), help);
    List<Flag> options = listed(help.replace("\\\n", ""), "(?m)^ {2,6}(-[-\\w]+)");
    assertEquals(Set.copyOf(options).size(), options.size());
    assertTrue(options.stream().allMatch(command::takes) && options.contains(Flag.TIMEOUT), help);

    List<String> examples =
        help.replace("\\\n", "").lines().filter(line -> line.startsWith("  lexcudf ")).toList();
    assertEquals(command == Command.PB ? 3 : 2, examples.size(), help);
    for (String example : examples) {
      Arguments parsed =
          Arguments.parse(
              Pattern.compile("'[^']*'|\\S+")
                  .matcher(example.replaceFirst(" < .*", ""))
                  .results()
                  .skip(1)
                  .map(word -> word.group().replace("'", ""))
                  .toArray(String[]::new));
      assertEquals(command, parsed.command());
      assertTrue(options.containsAll(parsed.options().keySet()), example);
    }
  }

  @Test
  void theOverviewLeadsWithPlan() {
    String overview = run("", "help").succeeded().out();
    assertEquals(overview, run("", "--help").succeeded().out());
    assertTrue(overview.contains("Commands:\n  plan ") && overview.contains("Debian's package"));
    assertEquals(
        new Ran(2, "", "lexcudf: there is no command \"pln\"\nDid you mean \"plan\"?\n"),
        run("", "help", "pln"));
  }

  @Test
  void theManualPageStatesEachOptionOnce() throws IOException {
    ManualGenerator.main(new String[] {"packaging", directory.toString()});
    String page = Files.readString(directory.resolve("man/man1/lexcudf.1")).replace("\\-", "-");
    assertEquals(List.of(Flag.values()), listed(page, "(?m)^\\.TP\n\\.B (-[-\\w]+)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          installable IN                                    # --balance relax     # installable has no use for --balance
          installable cudf-examples/impossible.cudf         # -c trendy           # installable has no use for --criteria
          installable cudf-examples/debian                  # --profiles nocheck  # installable has no use for --profiles
          buildable cudf-examples/debian                    # --pb-solver false   # buildable has no use for --pb-solver
          front IN -removed,-new                            # --pb-solver false   # front has no use for --pb-solver
          check IN -                                        # --pb-solver false   # check has no use for --pb-solver
          encode IN                                         # --strategy rescale  # encode has no use for --strategy
          IN --encoding                                     # --strategy rescale  # --encoding has no use for --strategy
          plan IN                                           # --balance relax     # a search without tchebycheff or leximax has no use for --balance
          pb src/test/resources/released/objectives.mcnf    # -c trendy           # pb has no use for --criteria
          """)
  void aUselessOptionIsRefused(String line, String option, String cause) {
    Ran without = run("FAIL\n", words(line));
    assertTrue(without.status() <= 1, without::toString);
    Ran with = run("FAIL\n", words(line + " " + option));
    assertTrue(
        with.status() == 2
            && with.out().isEmpty()
            && with.err().startsWith("lexcudf: " + cause + ";"),
        with::toString);
  }

  @Test
  void planLeadsWithTheRequestAndHidesWhatIsForResearch() {
    List<Flag> options =
        listed(run("", "help", "plan").out().replace("\\\n", ""), "(?m)^ {2,6}(-[-\\w]+)");
    assertEquals(Flag.INSTALL, options.get(0));
    assertTrue(options.stream().noneMatch(flag -> flag.group == Flag.Group.RESEARCH));
    assertTrue(run("", "help", "solve").out().contains("--pb-solver"));
  }

  @Test
  void anOptionThatIsUsedGetsNoWarning() {
    assertEquals(
        "",
        run("", words("plan IN leximax[-new,-removed] --balance relax --strategy rescale"))
            .succeeded()
            .err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          plan IN --install editor shell             # --install shell?
          plan IN --install editor shell spellcheck  # --install shell --install spellcheck?
          plan --install editor shell IN             # --install shell?
          lock IN --remove editor shell trendy       # --remove shell?
          why IN --upgrade editor shell libtext      # --upgrade shell?
          plan IN --repo IN IN                       # --repo cudf-examples/first-steps.cudf?
          plan IN --install editor trendyy           # "trendy"?
          """)
  void aWordThatLacksItsOptionGetsAHint(String line, String hint) {
    Ran ran = run("", words(line));
    assertTrue(
        ran.status() == 2 && ran.err().endsWith("Did you mean " + hint + "\n"), ran::toString);
  }

  @Test
  void aPlanHidesZerosOfCriteriaThatTheUserDidNotGive() {
    assertTrue(run("", "plan", EXAMPLE).out().endsWith("1 to upgrade.\n  -changed  3  optimal\n"));
    assertTrue(run("", "plan", EXAMPLE, "paranoid").out().contains("-removed  0  optimal"));
    assertTrue(run("", "plan", EXAMPLE, "--json").out().contains("\"-removed\""));
  }

  private static Object[] words(String line) {
    return line.replace("IN", EXAMPLE).split(" ", -1);
  }
}
