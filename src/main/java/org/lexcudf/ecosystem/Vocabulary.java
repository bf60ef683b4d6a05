package org.lexcudf.ecosystem;

import org.lexcudf.model.Clause;
import org.lexcudf.model.Property;

/**
 * The words in which ecosystems differ when they say the same thing.
 *
 * @param thing what is installed
 * @param exclusive what follows a name whose versions exclude each other, if there is a word for it
 */
public record Vocabulary(String thing, String dependsOn, String recommends, String exclusive) {
  static final Vocabulary USUAL = new Vocabulary("package", "depends on", "recommends", "");

  public String verb(Clause clause) {
    return clause.property() == Property.DEPENDS ? dependsOn : recommends;
  }
}
