package org.lexcudf.report.text;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.plan.KeptBack;
import org.lexcudf.explain.plan.WhatIf;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Hindrance;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.StepPhrases;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/** The upgrades that a plan does not make, each with its cause. */
public record KeptBackText(Labels labels, StepPhrases steps) {
  private static final int NAMED = 4;

  public KeptBackText(Document document) {
    this(Labels.of(document), new StepPhrases(document));
  }

  /** A heading, and a line for each. There are no lines if nothing is kept back. */
  public List<String> lines(List<KeptBack> all) {
    List<String> lines = new ArrayList<>();
    if (!all.isEmpty()) {
      lines.add(Texts.countedAre(all.size(), "upgrade") + " kept back:");
    }
    for (KeptBack kept : all) {
      lines.addAll(Wrapping.lines("  ", "    ", change(kept) + ": " + reason(kept)));
    }
    return lines;
  }

  /** One sentence, without its full stop. */
  public String sentence(KeptBack kept) {
    return "the upgrade " + change(kept) + " is kept back: " + reason(kept);
  }

  private String change(KeptBack kept) {
    return labels.pkg(kept.installed()) + " -> " + Printable.of(kept.upgrade().to().version());
  }

  /** The obstacle in words, in which "it" is the upgrade. */
  public String reason(KeptBack kept) {
    boolean isOwn = kept.needed() == kept.upgrade().pkg();

    // A dependency that nothing matches brings a "but" of its own.
    String link = kept.obstacle() instanceof KeptBack.Unmatched ? ", and " : ", but ";
    return (isOwn ? "" : "it needs " + labels.pkg(kept.needed()) + link) + obstacle(kept, isOwn);
  }

  private String obstacle(KeptBack kept, boolean isOwn) {
    KeptBack.Obstacle obstacle = kept.obstacle();
    String subject = isOwn ? "it" : "that";
    Universe universe = labels.universe();
    if (obstacle instanceof KeptBack.Held held) {
      return universe.nameOf(held.pkg()) == universe.nameOf(kept.needed())
          ? labels.nameOf(held.pkg()) + " is on hold"
          : subject + " cannot be had while " + labels.pkg(held.pkg()) + " is on hold";
    } else if (obstacle instanceof KeptBack.Banned banned) {
      return (isOwn ? "" : "that cannot be installed: ") + banned.ban().reason();
    } else if (obstacle instanceof KeptBack.Unmatched unmatched) {
      return String.join(", ", steps.statement(unmatched.claim()));
    } else if (obstacle instanceof KeptBack.Costs costs) {
      String names = Printable.listed(Lists.transform(costs.packages(), labels::nameOf), NAMED);
      return costs.hindrance() == Hindrance.REMOVAL
          ? subject + " would remove " + names
          : subject + " would keep back " + names + " instead";
    }
    WhatIf with = ((KeptBack.Searched) obstacle).with();
    if (with != null) {
      return subject + " " + CharMatcher.is('.').trimTrailingFrom(QuestionText.judgement(with));
    }
    return obstacle.hindrance() == Hindrance.UNKNOWN
        ? "the cause was not looked into; \"why\" gives it"
        : subject + " cannot be installed beside the rest";
  }
}
