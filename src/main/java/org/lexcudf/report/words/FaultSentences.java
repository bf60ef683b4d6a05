package org.lexcudf.report.words;

import org.lexcudf.model.Fault;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.schema.Property;

/** The verifier's faults in English. */
public record FaultSentences(Labels labels) {
  public String sentence(Fault fault) {
    if (fault instanceof Fault.Unmet) {
      return rule(fault) + ", but nothing installed matches it";
    } else if (fault instanceof Fault.Conflict conflict) {
      return rule(fault) + ", but " + labels.pkg(conflict.other()) + " is installed";
    } else if (fault instanceof Fault.Banned banned) {
      return labels.pkg(banned.pkg()) + " is installed, but " + banned.ban().reason();
    } else if (fault instanceof Fault.NotKept lost) {
      return rule(lost) + ", but is not kept";
    } else if (fault instanceof Fault.NotInstalled missing) {
      return asks(missing.upgrade() ? "upgrades" : "installs", missing.entry())
          + ", but nothing installed matches it";
    } else if (fault instanceof Fault.NotRemoved left) {
      return "%s, but %s is installed"
          .formatted(asks("removes", left.entry()), labels.pkg(left.pkg()));
    } else if (fault instanceof Fault.SeveralVersions several) {
      return asks("upgrades", several.entry()) + ", but more than one version of it is installed";
    } else if (fault instanceof Fault.Downgraded lowered) {
      return "%s, but %s offered a higher version before"
          .formatted(asks("upgrades", lowered.entry()), labels.pkg(lowered.pkg()));
    } else if (fault instanceof Fault.UnmetPreference unmet) {
      return "the preference \"" + unmet.preference().text() + "\" is not met";
    } else if (fault instanceof Fault.UnmetDemand unmet) {
      return labels.packages(unmet.demand().packages())
          + (unmet.demand().present()
              ? " is to be installed, but is not"
              : " is to stay out, but is installed");
    } else if (fault instanceof Fault.UnknownPackage unknown) {
      return unknown.text() + " is not in the universe";
    } else if (fault instanceof Fault.Unlisted unlisted) {
      return Labels.unlisted(unlisted.locked())
          + (unlisted.otherFile() ? " is listed with another checksum" : " is not listed");
    }
    return "the answer is FAIL, but the problem has a solution";
  }

  /** The rule that a fault breaks. */
  public String rule(Fault fault) {
    if (fault instanceof Fault.Unmet unmet) {
      return relation(unmet.pkg(), Property.DEPENDS, unmet.dependency());
    } else if (fault instanceof Fault.Conflict conflict) {
      return relation(conflict.pkg(), Property.CONFLICTS, conflict.conflict());
    } else if (fault instanceof Fault.Banned banned) {
      return labels.pkg(banned.pkg()) + " " + banned.ban().verdict();
    } else if (fault instanceof Fault.NotKept lost) {
      return labels
          .standIn(lost.pkg())
          .map(rule -> rule + " must hold")
          .orElse(labels.pkg(lost.pkg()) + " has \"" + lost.keep().origin() + "\"");
    }
    return sentence(fault);
  }

  private String asks(String verb, Requirement entry) {
    return "the request " + verb + " " + labels.object(entry.origin());
  }

  private String relation(int pkg, Property relation, Origin origin) {
    return labels.pkg(pkg) + " " + labels.verb(relation, origin) + " " + labels.object(origin);
  }
}
