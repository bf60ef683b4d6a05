package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.model.Installation;

/** Reads what an external solver sends to apt. */
final class EdspAnswer {
  private EdspAnswer() {}

  static SolutionReader.Claim read(Source answer, AptScenario scenario) {
    Map<String, Deb> byId = new HashMap<>();
    scenario.catalog.debs.forEach(deb -> byId.put(deb.stanza.text(Key.ID), deb));
    BitSet members = scenario.problem.universe().installed().toBitSet();
    List<String> strangers = new ArrayList<>();
    boolean failed = false;
    for (Stanza stanza : ControlBlock.read(answer.stream(), answer.name())) {
      failed |= stanza.field("Error").isPresent();
      Key action = stanza.has(Key.INSTALL) ? Key.INSTALL : Key.REMOVE;
      Deb deb = byId.get(stanza.text(action));
      if (stanza.has(action) && deb == null) {
        strangers.add("APT-ID " + Printable.of(stanza.text(action)));
      } else if (stanza.has(action) && deb != null) {
        deb.siblings.forEach(
            sibling -> members.set(sibling.id, action == Key.INSTALL && sibling == deb));
      }
    }
    return new SolutionReader.Claim(failed, new Installation(members), strangers);
  }
}
