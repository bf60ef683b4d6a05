package org.lexcudf.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition on particular packages, which a question adds to a request to ask "what if". It
 * neither counts for the criteria nor overrides a hold, and no fix gives it up.
 *
 * @param present whether one of the packages must be installed, or else none may be
 * @param rule the ecosystem's rule that it stands for, such as "Essential: yes", or null
 */
public record Demand(List<Integer> packages, boolean present, @Nullable String rule) {
  public Demand(List<Integer> packages, boolean present) {
    this(packages, present, null);
  }
}
