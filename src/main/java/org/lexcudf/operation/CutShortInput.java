package org.lexcudf.operation;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/**
 * A document without a request may have lost its end, and with it packages that others depend on.
 */
final class CutShortInput {
  private CutShortInput() {}

  /**
   * Refuses an answer that may only be so because dependencies were cut off.
   *
   * @param solution null if there is none
   * @throws InputException if there is no request, and the answer is FAIL or removes a package
   */
  static void refuse(Document document, @Nullable Installation solution) {
    Place end = document.provenance().endWithoutRequest();
    if (end == null) {
      return;
    }
    Universe universe = document.problem().universe();
    for (int pkg : universe.installed().packages()) {
      if (solution == null) {
        throw refusal(end, "what it keeps cannot be installed");
      } else if (!solution.containsName(universe, universe.nameOf(pkg))) {
        throw refusal(end, "the answer would remove " + document.naming().name(pkg));
      }
    }
  }

  private static InputException refusal(Place end, String sign) {
    return new InputException(
        end,
        "the input looks cut short: it has no request, and " + sign,
        "If that is meant, end it with an empty \"request:\" stanza.");
  }
}
