package org.lexcudf.explain;

/** The answer to a question about a plan, or the reason why there is no plan to ask about. */
public sealed interface Finding permits Plan, Why, WhyNot, Refutation {}
