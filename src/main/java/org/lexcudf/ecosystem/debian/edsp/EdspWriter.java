package org.lexcudf.ecosystem.debian.edsp;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.policy.AptInterpretation;
import org.lexcudf.model.Change;
import org.lexcudf.model.Installation;

/** The stanzas of an answer to apt. Each ends in a blank line, or apt would read two as one. */
public final class EdspWriter {
  private EdspWriter() {}

  /** The difference from the initial installation. A change of version is a single Install. */
  public static String solution(Document scenario, Installation solution) {
    AptInterpretation request = (AptInterpretation) scenario.interpretation();
    Catalog catalog = request.catalog();
    List<Deb> garbage = request.removesGarbage() ? List.of() : request.garbage(solution);
    StringBuilder text = new StringBuilder();
    for (Change change : Change.between(request.problem().universe(), solution)) {
      text.append(
          change.after().isEmpty()
              ? action("Remove", catalog.deb(change.before().get(0)))
              : action("Install", catalog.deb(change.after().get(0))));
    }
    garbage.forEach(deb -> text.append(action("Autoremove", deb)));
    return text.toString();
  }

  private static String action(String verb, Deb deb) {
    return verb
        + ": "
        + deb.stanza().text(Key.ID)
        + "\nPackage: "
        + deb.name()
        + "\nVersion: "
        + deb.version()
        + "\nArchitecture: "
        + deb.stanza().text(Key.ARCHITECTURE)
        + "\n\n";
  }

  /** apt shows the first line as its error, and the rest above it. */
  public static String error(String id, List<String> lines) {
    StringBuilder text = new StringBuilder("Error: " + id + "\nMessage:");
    for (String line : lines) {
      text.append(' ').append(line.isBlank() ? "." : Printable.of(line)).append('\n');
    }
    return text.append('\n').toString();
  }

  public static String progress(Instant now, int percentage, String message) {
    return "Progress: "
        + DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss Z", Locale.US)
            .format(now.atOffset(ZoneOffset.UTC))
        + "\nPercentage: "
        + percentage
        + "\nMessage: "
        + Printable.of(message)
        + "\n\n";
  }
}
