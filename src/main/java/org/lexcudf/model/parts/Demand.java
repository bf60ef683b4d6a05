package org.lexcudf.model.parts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition on particular packages, which a question adds to a request to ask "what if". It
 * neither counts for the criteria nor overrides a hold, and no fix gives it up.
 *
 * @param present whether one of the packages must be installed, or else none may be
 * @param rule the ecosystem's rule that it stands for, such as "Essential: yes", or null
 * @param safeguard whether it keeps an installed name that the best plan for the request would have
 *     lost
 */
public record Demand(
    List<Integer> packages, boolean present, @Nullable String rule, boolean safeguard) {
  public Demand(List<Integer> packages, boolean present) {
    this(packages, present, null, false);
  }

  public static Demand toInstall(int pkg) {
    return new Demand(List.of(pkg), true);
  }

  /** The demand of a rule that every installation has one of the packages. */
  public static Demand always(List<Integer> packages, String rule) {
    return new Demand(packages, true, rule, false);
  }

  /** The safeguard for an installed name, given all its versions. */
  public static Demand toStay(List<Integer> versions, String rule) {
    return new Demand(versions, true, rule, true);
  }

  /** Whether it was made by {@link #always}. */
  public boolean isEssential() {
    return rule != null && !safeguard;
  }

  /** The same demand on other packages. */
  public Demand on(List<Integer> others) {
    return new Demand(others, present, rule, safeguard);
  }
}
