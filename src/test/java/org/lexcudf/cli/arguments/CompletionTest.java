package org.lexcudf.cli.arguments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.cli.help.ManualGenerator;
import org.lexcudf.testing.Ran;

/** Presses the tab key in a real bash. */
class CompletionTest {
  @TempDir static Path directory;

  @BeforeAll
  static void writeTheScriptAndSomeFiles() throws IOException {
    ManualGenerator.main(new String[] {"packaging", directory.resolve("share").toString()});
    Files.createDirectories(directory.resolve("work/lists"));
    for (String name : List.of("problem.cudf", "my status")) {
      Files.createFile(directory.resolve("work").resolve(name));
    }
  }

  /**
   * In the keys, a ">" stands for a tab. A key is bound to print the line that has come of them.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          inst>                                 # "installable "
          pro>                                  # "problem.cudf "
          p>                                    # "p"
          --timeout 5 fr>                       # "--timeout 5 front "
          help so>                              # "help solve "
          plan pro>                             # "plan problem.cudf "
          plan li>                              # "plan lists/"
          problem.cudf pl>                      # "problem.cudf pl"
          plan x --installed my>                # "plan x --installed my\\ status "
          plan x --repo=li>                     # "plan x --repo=lists/"
          plan x --install a pro>               # "plan x --install a problem.cudf "
          plan x --install pro>                 # "plan x --install pro"
          plan x --strategy r>                  # "plan x --strategy rescale "
          plan x --strategy s>                  # "plan x --strategy s"
          plan x --strategy=po>                 # "plan x --strategy=portfolio "
          plan x --strategy=core --balance r>   # "plan x --strategy=core --balance relax "
          plan x --upgrade->                    # "plan x --upgrade-all "
          installable x --ba>                   # "installable x --background "
          ti>x --js>                            # "ties x --json "
          pb x --ent>                           # "pb x --entails "
          pb x --al>                            # "pb x --all "
          pb x --com>                           # "pb x --com"
          pb x --comb>t>                        # "pb x --combine tchebycheff "
          """)
  void aTabCompletes(String keys, String line) {
    Ran.require("bash");
    String input =
        ". ../share/bash-completion/completions/lexcudf\n"
            + "bind -x '\"\\C-t\": echo \"[$READLINE_LINE]\"; READLINE_LINE='\n"
            + "lexcudf "
            + keys.replace('>', '\t')
            + "\u0014\nexit\n";
    ProcessBuilder bash =
        Ran.builder("bash", "--norc", "--noprofile", "-i")
            .directory(directory.resolve("work").toFile());
    bash.environment()
        .putAll(Map.of("INPUTRC", "/dev/null", "HISTFILE", "/dev/null", "TERM", "vt100"));
    Ran ran = Ran.of(bash, input);
    assertEquals("[lexcudf " + line + "]\n", ran.out(), ran::err);
  }
}
