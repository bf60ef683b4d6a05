package org.lexcudf.cli.arguments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lexcudf.cli.Cli.run;

import com.google.common.collect.Sets;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;

/** Holds the released commands, flags, criteria, exit statuses and JSON fields. */
class ReleasedCommandLineTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/command-line.tsv");

  @TempDir Path directory;

  @TestFactory
  Stream<DynamicTest> everyReleasedCallEndsAsItDid() throws IOException {
    Files.writeString(directory.resolve("opb"), "min: +1 x1 ;\n+1 x1 +1 x2 >= 1 ;\n");
    Files.writeString(directory.resolve("fail"), "FAIL\n");
    Files.writeString(directory.resolve("empty"), "");
    Files.writeString(directory.resolve("bad"), "package: a\n");
    Files.writeString(directory.resolve("hard"), HardProblems.unprovable());
    run("", "cudf-examples/first-steps.cudf", directory.resolve("solution")).succeeded();
    return Files.readAllLines(RELEASED).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(row -> DynamicTest.dynamicTest(row[1], () -> check(row)));
  }

  private void check(String[] row) {
    Ran ran =
        run(
            "",
            Stream.of(row[1].split(" ", -1))
                .map(
                    word ->
                        word.replace("$E/", "cudf-examples/")
                            .replace("$R", RELEASED.getParent().toString())
                            .replace("$T", directory.toString())
                            .replace("$_", " "))
                .toArray());
    assertEquals(Integer.parseInt(row[0]), ran.status(), ran::toString);
    if (row.length > 2) {
      Set<String> fields = new TreeSet<>();
      collect("", JsonParser.parseString(ran.out()), fields);
      assertEquals(Set.of(), Sets.difference(Set.of(row[2].split(" ", -1)), fields), ran::out);
    }
  }

  /** Each leaf's path, with its type, and with its value if that is a word for programs. */
  private static void collect(String path, JsonElement json, Set<String> fields) {
    if (json instanceof JsonObject object) {
      object.asMap().forEach((key, value) -> collect(path + "." + key, value, fields));
    } else if (json instanceof JsonArray array) {
      fields.add(path + "[]");
      array.forEach(item -> collect(path + "[]", item, fields));
    } else if (json instanceof JsonPrimitive leaf) {
      fields.add(
          path + ":" + (leaf.isNumber() ? "number" : leaf.isBoolean() ? "boolean" : "string"));
      fields.add(path + "=" + leaf.getAsString());
    } else {
      fields.add(path + ":null");
    }
  }
}
