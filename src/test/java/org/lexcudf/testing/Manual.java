package org.lexcudf.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs/, with the code that they show. */
public final class Manual {
  private static final Pattern CLASS = Pattern.compile("public class (\\w+)");

  private Manual() {}

  public static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList();
    }
  }

  /** The contents of a page's blocks in one language. */
  public static List<String> blocks(Path page, String language) {
    try {
      return Pattern.compile("(?s)```" + language + "\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .map(block -> block.group(1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Saves each whole class of a page, as its reader is told to. */
  public static void saveClasses(Path page, Path directory) throws IOException {
    for (String block : blocks(page, "java")) {
      Matcher name = CLASS.matcher(block);
      if (name.find()) {
        Files.writeString(directory.resolve(name.group(1) + ".java"), block);
      }
    }
  }
}
