package org.lexcudf.explain;

/** What a question about a request comes to. */
public sealed interface Finding permits Plan, Refutation, Ties, Why, WhyNot {
  /** Does the searches that otherwise wait until they are asked for, while there is still time. */
  default void complete() {}
}
