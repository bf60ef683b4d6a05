package org.lexcudf.ecosystem.input;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.Place;
import org.lexcudf.cudf.syntax.DebianFields;

/**
 * The first lines of a file up to a blank one, without comments. They tell its format.
 *
 * @param lineNumber that of the first of the lines
 * @param mayGoOn whether more of the file could add a field
 */
public record FirstStanza(List<String> lines, int lineNumber, boolean mayGoOn) {
  public static FirstStanza of(String head) {
    List<String> lines = new ArrayList<>();
    int lineNumber = 1;
    String[] all = head.split("\n", -1);
    for (int i = 0; i < all.length; i++) {
      if (!all[i].isBlank() && !all[i].startsWith("#")) {
        lines.add(all[i]);
      } else if (lines.isEmpty()) {
        lineNumber++;
      } else if (all[i].isBlank() && i < all.length - 1) {
        return new FirstStanza(lines, lineNumber, false);
      }
    }
    // CUDF's keys are in lower case and XML has none, so their first line says enough.
    return new FirstStanza(
        lines, lineNumber, lines.isEmpty() || Character.isUpperCase(lines.get(0).charAt(0)));
  }

  public boolean startsWith(String text) {
    return !lines.isEmpty() && lines.get(0).startsWith(text);
  }

  /** Whether it has a field whose name is spelled just so. */
  public boolean has(String field) {
    return Iterables.any(
        lines, line -> line.startsWith(field) && line.startsWith(":", field.length()));
  }

  /** Whether it describes a package in a way that only Debian does. */
  public boolean isDebianPackage() {
    if (!has("Package") || startsWith("package:")) {
      return false;
    }
    for (String line : lines) {
      int colon = line.indexOf(':');
      boolean isTextVersion =
          line.startsWith("Version:") && !line.matches("Version:\\s*[+-]?[0-9]*\\s*");
      if (isTextVersion || (colon > 0 && DebianFields.include(line.substring(0, colon)))) {
        return true;
      }
    }
    return false;
  }

  /** The place of its first line, which it must have. */
  public Place place(Source source) {
    return new Place(source.name(), lineNumber, 1, lines.get(0));
  }
}
