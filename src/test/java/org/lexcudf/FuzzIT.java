package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Ran;

/** Short seeded runs of Jazzer; {@code -Dfuzz.runs} makes them longer. */
@Tag("long")
class FuzzIT {
  @TempDir Path directory;

  @Test
  void documents() {
    fuzz(
        FuzzTargets.OfDocuments.class,
        Path.of("src/test/resources/corners"),
        Path.of("cudf-examples"));
  }

  @Test
  void criteria() throws IOException {
    Path seeds = Files.createDirectory(directory.resolve("seeds"));
    Files.writeString(
        seeds.resolve("misc"), "trendy,+sum(changed,size),-aligned(solution,group,size)");
    Files.writeString(
        seeds.resolve("mccs"),
        "-lex[-agregate[-new[2],+count[size:,true]],-nunsat[recommends:,false]]");
    Files.writeString(
        seeds.resolve("balance"), "tchebycheff[-new[2],+lag],-leximax[+new,-changed]");
    fuzz(FuzzTargets.OfCriteria.class, seeds);
  }

  private void fuzz(Class<?> target, Path... seeds) {
    List<Object> command =
        new ArrayList<>(
            List.of(
                Built.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=org.lexcudf.**",
                "-seed=1",
                "-max_len=2000",
                "-timeout=0", // That limit is on the wall clock.
                "-runs=" + Integer.getInteger("fuzz.runs", 10_000),
                directory));
    Arrays.stream(seeds).map(Path::toAbsolutePath).forEach(command::add);
    Ran ran = Ran.of(Ran.builder(command.toArray()).directory(directory.toFile()), "");
    assertTrue(ran.succeeded().err().contains("Done "), ran.err());
  }
}
