package org.lexcudf.model.parts;

/** One end of a range of versions, or one version to have or to avoid, such as ">= 1.2". */
public record Limit(Relation relation, String version) {
  @Override
  public String toString() {
    return relation.symbol() + " " + version;
  }
}
