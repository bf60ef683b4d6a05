package org.lexcudf.ecosystem.debian.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.base.work.Threads;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.ControlFiles;

/** An abridged file is held against the same file read whole. */
class AbridgerTest {
  private static final List<String> FIELDS =
      List.of(
          "Package: a",
          "version:  1:2-3",
          "Architecture: amd64",
          "Depends: b (>= 1),\n c | d",
          "Recommends:\n e",
          "Conflicts:",
          "Essential: yes",
          "Section: libs\n\tmore",
          "Size:12",
          "Description: short\n long\n .\n longer",
          "tag: one,\n two",
          "Tagline: none",
          "X:",
          "# a comment",
          "# another\n that goes on");

  private static List<Stanza> read(String text, NeededFields needed) {
    return Stanza.readAll(
        new ByteArrayInputStream(text.getBytes(UTF_8)), "list", needed, new Threads(2));
  }

  private static String randomList(Random random, int size) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size; i++) {
      List<String> fields = new ArrayList<>(FIELDS.subList(1, FIELDS.size()));
      Collections.shuffle(fields, random);
      text.append(Scenarios.pick(random, List.of("\n", " \n\n", "\n# between\n\n")))
          .append(random.nextBoolean() ? "Maintainer: m\n" : "")
          .append(FIELDS.get(0) + "\n");
      fields.stream()
          .limit(random.nextInt(FIELDS.size()))
          .forEach(each -> text.append(each + "\n"));
    }
    return random.nextBoolean() ? text.toString() : text.toString().stripTrailing();
  }

  @Test
  void keysAndNeededFieldsKeepTheirValuesAndLines() {
    for (int seed = 0; seed < 40; seed++) {
      // The first list is long enough for several blocks.
      String text = randomList(Scenarios.seeded(seed), seed == 0 ? 1200 : 6);
      List<Stanza> whole = read(text, NeededFields.ALL);
      List<Stanza> abridged = read(text, new NeededFields(0, Set.of("Tag", "Section")));
      assertEquals(whole.size(), abridged.size());
      for (int i = 0; i < whole.size(); i++) {
        Stanza expected = whole.get(i);
        Stanza actual = abridged.get(i);
        for (Key key : Key.values()) {
          assertEquals(expected.text(key), actual.text(key), "seed " + seed);
          assertEquals(expected.flag(key), actual.flag(key));
        }
        assertEquals(expected.clauses(Key.DEPENDS), actual.clauses(Key.DEPENDS));
        assertEquals(expected.field("Tag"), actual.field("Tag"));
        assertEquals(expected.field("Section"), actual.field("Section"));
        assertThrows(IllegalStateException.class, () -> actual.field("Description"));
        assertEquals(expected.start(), actual.start());
        assertEquals(expected.place(Key.ARCHITECTURE), actual.place(Key.ARCHITECTURE));
      }
    }
  }

  @Test
  void theCommandsReadWhatTheyNeedPastTheMark(@TempDir Path directory) {
    Path list =
        ControlFiles.write(
            directory.resolve("Packages"),
            ControlFiles.stanzas("app 1; Depends: dull | shiny")
                + ("#".repeat(1022) + "\n\n").repeat(66 << 10)
                + ControlFiles.stanzas(
                    "dull 1; Tag: plain", "shiny 1; Tag: gold; Filename: pool/s.deb"));
    String plan =
        Cli.run("", "plan", list, "--install=app", "-count(solution,Tag:=/plain/)")
            .succeeded()
            .out();
    assertTrue(plan.contains("shiny") && !plan.contains("dull"), plan);
    String lock = Cli.run("", "lock", list, "--install=shiny").succeeded().out();
    assertTrue(lock.contains("pool/s.deb"), lock);
  }
}
