package org.lexcudf.ecosystem.debian.edsp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.input.AnswerReader;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Answer;

/**
 * Reads an answer to a scenario. It is either the changes that an external solver sends to apt, or
 * a solution in CUDF.
 */
final class EdspAnswerReader extends AnswerReader {
  @Override
  public Answer read(Source answer, Universe universe) {
    if (answer.head().startsWith("FAIL") || ("\n" + answer.head()).contains("\npackage:")) {
      return super.read(answer, universe);
    }
    Map<String, Integer> byId = new HashMap<>();
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      byId.put(universe.field(pkg, Key.ID.spelling()), pkg);
    }
    BitSet members = universe.installed().toBitSet();
    List<String> unknown = new ArrayList<>();
    boolean failed = false;
    for (Stanza stanza : Stanza.readAll(answer.stream(), answer.name(), new Threads(1))) {
      failed |= stanza.field("Error").isPresent();
      Key action = stanza.has(Key.INSTALL) ? Key.INSTALL : Key.REMOVE;
      if (!stanza.has(action)) {
        continue;
      }
      Integer pkg = byId.get(stanza.text(action));
      if (pkg == null) {
        unknown.add("APT-ID " + Printable.of(stanza.text(action)));
      } else {
        universe.versionsOf(universe.nameOf(pkg)).forEach(members::clear);
        members.set(pkg, action == Key.INSTALL);
      }
    }
    return new Answer(failed, new Installation(members), unknown);
  }
}
