package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.project.Fact;

/** One line of an argument, with the lines that carry it on. */
public final class Step {
  private final String text;
  private final List<Fact> facts;
  final List<Step> children = new ArrayList<>();

  /** Lines elsewhere that carry it on too. */
  final Set<Step> references = new LinkedHashSet<>();

  Step(String text, List<Fact> facts) {
    this.text = text;
    this.facts = facts;
  }

  public String text() {
    return text;
  }

  /** The facts of the core that the line states. */
  public List<Fact> facts() {
    return facts;
  }

  public List<Step> children() {
    return Collections.unmodifiableList(children);
  }
}
