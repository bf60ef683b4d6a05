package org.lexcudf.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a request, which matches what any of its alternatives does. CUDF has just one; an
 * ecosystem may need several to say what its own words mean.
 *
 * @param text those words, if the alternatives were resolved from any
 */
public record Requirement(List<Item> alternatives, @Nullable String text) {
  public static Requirement of(Item item) {
    return new Requirement(List.of(item), null);
  }

  public static List<Requirement> each(List<Item> items) {
    List<Requirement> requirements = new ArrayList<>(items.size());
    for (Item item : items) {
      requirements.add(of(item));
    }
    return requirements;
  }

  /** The name that an upgrade is about. */
  public String name() {
    return alternatives.get(0).name();
  }

  @Override
  public String toString() {
    return Formula.format(alternatives);
  }
}
