package org.lexcudf.cudf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.InputException;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.cudf.write.CudfWriter;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;

class LanesTest {
  @Test
  void theFastLaneAndTheGrammarAgreeOnValidAndDamagedDocuments() {
    int refused = 0;
    for (int seed = 0; seed < 6000; seed++) {
      String text = Mutations.document(Scenarios.seeded(seed), seed % 3);
      boolean strict = seed % 5 == 0;
      String fast = Mutations.outcome(text.getBytes(UTF_8), new ReadOptions(strict, true));
      assertEquals(
          Mutations.outcome(text.getBytes(UTF_8), new ReadOptions(strict, false)), fast, text);
      assertTrue(seed % 3 != 0 || !fast.startsWith("ERROR"), fast);
      refused += fast.startsWith("ERROR") ? 1 : 0;
    }
    assertTrue(refused > 1000 && refused < 3800, refused + " refused");
  }

  @Test
  void theyAgreeAcrossManyBlocksAndCountLinesAlike() {
    String text = Scenarios.random(new Random(1), 12_000).text();
    for (String variant :
        List.of(text, text.replace("\nrequest:", "\npackage: x\nversion: y\n\nrequest:"))) {
      byte[] bytes = variant.getBytes(UTF_8);
      assertEquals(
          Mutations.outcome(bytes, new ReadOptions(false, false)),
          Mutations.outcome(bytes, ReadOptions.defaults()));
    }
    InputException error =
        assertThrows(InputException.class, () -> Documents.problem(text + "oops\n"));
    assertEquals(text.lines().count() + 1, error.place().orElseThrow().line());
  }

  @Test
  void whatIsWrittenReadsBackTheSame() {
    String written = CudfWriter.write(Documents.problem(Mutations.EVERY_TYPE));
    assertEquals(
        written,
        CudfWriter.write(
            Documents.read(written.getBytes(UTF_8), new ReadOptions(true, true)).problem()));
    assertTrue(written.contains("depends: a != 2 | true, a <= 1\nprovides: c = 3, d\n"), written);
  }

  @Test
  void droppingUnneededPropertiesKeepsAllThatIsUsedAndRefusesTheRest() {
    ReadOptions options =
        ReadOptions.defaults().with(new ReadOptions.NeededProperties(0, Set.of("recommends")));
    for (int seed = 0; seed < 200; seed++) {
      String text = Scenarios.random(Scenarios.seeded(seed), 8).text();
      Universe whole = Documents.problem(text).universe();
      Universe lean = Documents.read(text.getBytes(UTF_8), options).problem().universe();
      for (Property property : lean.schema().all()) {
        for (int pkg = 0; pkg < whole.size(); pkg++) {
          if (Property.CORE.contains(property) || property.name().equals("recommends")) {
            assertEquals(whole.field(pkg, property.name()), lean.field(pkg, property.name()), text);
          }
        }
      }
      assertThrows(
          IllegalStateException.class,
          () -> IntStream.range(0, lean.size()).forEach(pkg -> lean.field(pkg, "size")));
    }
    byte[] twice =
        Documents.text("preamble; property: size: int / a 1; size: 1 / a 1; size: 2 / request: r")
            .getBytes(UTF_8);
    assertEquals(
        assertThrows(InputException.class, () -> Documents.read(twice, ReadOptions.defaults()))
            .getMessage(),
        assertThrows(InputException.class, () -> Documents.read(twice, options)).getMessage());
  }
}
