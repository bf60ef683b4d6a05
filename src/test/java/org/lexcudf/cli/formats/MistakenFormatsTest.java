package org.lexcudf.cli.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

/** Files that start as those of another format do. */
class MistakenFormatsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Package: a; Version: 1; Pre-Depends: gone",
        "Package: a; Version: 1; Essential: yes",
        "Package: a; Version: 1.0",
        "Package: b; Version: 1 / Package: a; Version: 1; Breaks: b",
        "Package: b; Version: 1 / Package: a; Version: 1; Architecture: i386",
        "a 1; pre-depends: gone"
      })
  void debiansFieldsAreNeverReadAsCudf(String notation) {
    for (Ran ran :
        List.of(
            run(Documents.text(notation), "installable", "-"),
            run(Documents.text(notation + " / request; install: a"), "-"))) {
      assertTrue(ran.status() == 2 && ran.err().contains("Debian"), ran::toString);
    }
  }

  @Test
  void cudfMayHaveCapitalsAndDeclareWhatItLikes() {
    for (String notation :
        List.of(
            "Package: a; Version: 1; Depends: a",
            "a 1; architecture: amd64",
            "preamble; property: breaks: vpkglist = [] / a 1; breaks: b")) {
      Ran ran = run(Documents.text(notation + " / request; install: a"), "-").succeeded();
      assertTrue(ran.out().startsWith("package: a"), ran::toString);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          c--- generated;/p cnf 1 1/1 0              # s SATISFIABLE
          c1 >= 1;//c2;/p cnf 1 2/1 0/cx;/-1 0       # s UNSATISFIABLE
          c-x;/p wcnf 1 1 9/9 1 0                    # s OPTIMUM FOUND
          c-x;/h 1 0/2 -1 0                          # o 2
          c-x;/2 -1 0/h 1 0                          # o 2
          """)
  void everyLineThatStartsWithCIsACommentInDimacs(String lines, String said) {
    Ran ran = run(lines.replace('/', '\n') + "\n", "pb", "-");
    assertTrue(ran.out().lines().anyMatch(said::equals), ran::toString);
  }

  @Test
  void aConstraintOfOpbIsNotDroppedAsAComment() {
    Ran ran = run("c1 >= 1;\n+1 c1 <= 0;\n", "pb", "-");
    assertTrue(ran.status() == 2 && ran.err().contains("stdin:1:1"), ran::toString);
  }
}
