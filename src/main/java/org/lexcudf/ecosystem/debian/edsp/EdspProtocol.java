package org.lexcudf.ecosystem.debian.edsp;

import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.CallerProtocol;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.policy.AptInterpretation;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Change;

/** apt's protocol. Each stanza of an answer ends in a blank line, or apt would read two as one. */
public final class EdspProtocol implements CallerProtocol {
  @Override
  public Document read(InputStream input, boolean hasOwnCriteria, Threads threads) {
    // apt takes a while to write the scenario, which leaves time for what does not depend on it.
    Supplier<AptSettings> settings = threads.compute("lexcudf-settings", AptSettings::ofSystem);
    EdspScenario.Extent extent =
        hasOwnCriteria ? EdspScenario.Extent.WHOLE : EdspScenario.Extent.REACHABLE;
    return EdspScenario.read(input, "scenario", extent, settings, threads).document(settings.get());
  }

  /** The difference from the initial installation. A change of version is a single Install. */
  @Override
  public String solution(Document scenario, Installation solution) {
    AptInterpretation request = (AptInterpretation) scenario.interpretation();
    Catalog catalog = request.catalog();
    List<Deb> garbage = request.removesGarbage() ? List.of() : request.garbage(solution);
    StringBuilder text = new StringBuilder();
    for (Change change : Change.between(request.problem().universe(), solution)) {
      if (change.after().isEmpty()) {
        Deb removed = catalog.deb(change.before().get(0));
        request.requireRemovable(removed);
        text.append(action("Remove", removed));
      } else {
        text.append(action("Install", catalog.deb(change.after().get(0))));
      }
    }
    garbage.forEach(deb -> text.append(action("Autoremove", deb)));
    return text.toString();
  }

  private static String action(String verb, Deb deb) {
    return String.join(
        "\n",
        verb + ": " + deb.stanza().text(Key.ID),
        "Package: " + deb.name(),
        "Version: " + deb.version(),
        "Architecture: " + deb.stanza().text(Key.ARCHITECTURE) + "\n\n");
  }

  /** apt shows the first line as its error, and the rest above it. */
  @Override
  public String error(String id, List<String> lines) {
    StringBuilder text = new StringBuilder("Error: " + id + "\nMessage:");
    for (String line : lines) {
      text.append(' ').append(line.isBlank() ? "." : Printable.of(line)).append('\n');
    }
    return text.append('\n').toString();
  }

  @Override
  public String progress(Instant now, int percentage, String message) {
    String time =
        DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss Z", Locale.US)
            .format(now.atOffset(ZoneOffset.UTC));
    String rest = "\nPercentage: " + percentage + "\nMessage: " + Printable.of(message);
    return "Progress: " + time + rest + "\n\n";
  }
}
