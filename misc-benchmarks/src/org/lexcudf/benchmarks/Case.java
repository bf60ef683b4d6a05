package org.lexcudf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;

/**
 * A problem under criteria.
 *
 * @param expected the optimal measures with commas between, FAIL, or empty if unknown
 */
record Case(String name, Path file, String criteria, String expected) {
  static List<Case> ofFolder(Path folder, List<String> criteria) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches(".*\\.cudf(\\.(gz|xz|bz2))?"))
          .sorted()
          .flatMap(
              file ->
                  criteria.stream()
                      .map(each -> new Case(folder.relativize(file) + " " + each, file, each, "")))
          .toList();
    }
  }

  static List<Case> ofTable(Path table) throws IOException {
    List<Case> cases = new ArrayList<>();
    List<String> lines = Files.readAllLines(table);
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i).split("\t", -1);
      if (lines.get(i).isBlank() || cells[0].startsWith("#")) {
        continue;
      } else if (cells.length < 3) {
        throw new InputException(
            new Place(table.toString(), i + 1, 1, lines.get(i)),
            "a row needs a name, a file and criteria, with tabs between",
            null);
      }
      cases.add(
          new Case(
              cells[0],
              table.resolveSibling(cells[1]),
              cells[2],
              cells.length > 3 ? cells[3] : ""));
    }
    return cases;
  }
}
