package org.lexcudf.explain.fix;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.solve.SolveResult;

/** Wishes to give up or to change, with the document that is left and its solution. */
public record Fix(List<Concession> concessions, Document fixed, SolveResult.Solved solution)
    implements Suggestion {
  @Override
  public Rank rank() {
    return Collections.max(Lists.transform(concessions, Fix::rank));
  }

  private static Rank rank(Concession concession) {
    if (concession.isDangerous()) {
      return Rank.DANGEROUS;
    }
    return switch (concession.kind()) {
      case OTHER_VERSION -> Rank.OTHER_VERSION;
      case UPGRADE, REMOVE -> Rank.INSTALLED_PACKAGE;
      case LIFT -> Rank.RULE;
      case DROP -> Rank.DROP;
    };
  }

  /** Whether it drops all that was asked for, which is no help to anybody. */
  boolean dropsAll() {
    return rank() == Rank.DROP && !fixed.request().asksForPackages();
  }
}
