package org.lexcudf.ecosystem;

import java.util.Optional;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Property;

/**
 * The terms in which ecosystems differ when they say the same thing.
 *
 * @param thing what is installed, such as "package"
 * @param singleVersion the term for a name that can have only one version installed, if there is
 *     one
 */
public record Vocabulary(
    String thing, String dependsOn, String recommends, Optional<String> singleVersion) {
  static final Vocabulary USUAL =
      new Vocabulary("package", "depends on", "recommends", Optional.empty());

  public String verb(Clause clause) {
    return clause.relation() == Property.DEPENDS ? dependsOn : recommends;
  }
}
