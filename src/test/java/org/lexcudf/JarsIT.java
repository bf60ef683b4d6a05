package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Manual;
import org.lexcudf.testing.Ran;

/** Each row of the guide's table of jars, with only the jars that it says are needed. */
class JarsIT {
  private static final String REGISTRY =
      "PackageRegistry.semantic().add(PackageManifest.of(\"a\", \"1\").requires(\"b\").property(\"note\", \"x\")).build()";
  private static final String CUDF = "antlr4-runtime.jar";
  private static final String FILES = "commons-io.jar";

  @TempDir Path directory;

  private static List<List<String>> rows() throws IOException {
    return Files.readAllLines(Path.of("docs/java.md")).stream()
        .filter(line -> line.matches("\\| `\\S+\\.jar`.*"))
        .map(
            line ->
                Pattern.compile("[\\w.-]+\\.jar")
                    .matcher(line)
                    .results()
                    .map(jar -> jar.group())
                    .toList())
        .toList();
  }

  /** Runs statements with the first row, and the rows of the jars that are named. */
  private Ran run(String statements, String... named) throws IOException {
    String classPath =
        rows().stream()
            .filter(
                row -> row.contains("lexcudf.jar") || !Collections.disjoint(row, List.of(named)))
            .flatMap(List::stream)
            .map(jar -> "target/lib/" + jar)
            .collect(Collectors.joining(":"));
    Path source =
        Files.writeString(
            directory.resolve("Use.java"),
            "import java.nio.file.*; import org.lexcudf.*; class Use { public static void main(String[] words) throws Exception {"
                + "Solver solver = Solver.create();"
                + statements
                + "}}");
    return Ran.of(Built.JAVA, "-cp", classPath, source);
  }

  private static String planning(Object file, String name) {
    return "solver.plan(CudfProblem.read(Path.of(\"%s\")).ask(Wishes.none().install(\"%s\"))).toString();"
        .formatted(file, name);
  }

  @Test
  void theDependencyIsOnThisVersion() {
    String snippet = Manual.blocks(Path.of("docs/java.md"), "xml").get(0);
    assertTrue(snippet.contains("<version>" + Built.VERSION + "</version>"), snippet);
  }

  @Test
  void theTableHasEveryJarOnce() throws IOException {
    assertEquals(
        Stream.of(Path.of("target/lib").toFile().list())
            .filter(name -> name.endsWith(".jar"))
            .sorted()
            .toList(),
        rows().stream().flatMap(List::stream).sorted().toList());
  }

  @Test
  void thePluginManagerNeedsOnlyTheFirstRow() throws IOException {
    Manual.saveClasses(Path.of("docs/java.md"), directory);
    String classPath = String.join(":", Lists.transform(rows().get(0), jar -> "target/lib/" + jar));
    Ran.of(Built.JAVA, "-cp", classPath, directory.resolve("PluginManager.java")).succeeded();
  }

  @Test
  void eachRowIsEnoughForWhatItNames() throws IOException {
    String json =
        "solver.installable("
            + REGISTRY
            + ").toJson(); solver.lock("
            + REGISTRY
            + ".ask(Wishes.none().install(\"a\"))).toString();";
    run(json, "gson.jar").succeeded();
    assertTrue(run(json).err().contains("NoClassDefFoundError"));
    run(
            planning("cudf-examples/first-steps.cudf", "editor")
                + "solver.withCriteria(\"-new, -changed\").solve("
                + REGISTRY
                + ".ask(Wishes.none().prefer(\"not a\")));",
            CUDF,
            FILES)
        .succeeded();
    run(
            "solver.withCriteria(\"-count(new,note:~/x+/)\").solve(" + REGISTRY + ");",
            CUDF,
            "re2j.jar")
        .succeeded();
    run(planning("cudf-examples/debian", "webmail"), "re2j.jar", FILES).succeeded();
    run(planning("cudf-examples/p2-site", "com.example.parser"), "aalto-xml.jar", FILES)
        .succeeded();
    String misspelt = REGISTRY + ".ask(Wishes.none().install(\"aaa\"));";
    assertTrue(run(misspelt).err().contains("InvalidInputException"));
    Path packed = Files.copy(Path.of("cudf-examples/first-steps.cudf"), directory.resolve("in"));
    Ran.of("gzip", packed).succeeded();
    run(planning(packed + ".gz", "editor"), CUDF, FILES, "xz.jar").succeeded();
  }
}
