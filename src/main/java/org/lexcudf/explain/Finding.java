package org.lexcudf.explain;

/** What a question about a request comes to. */
public sealed interface Finding permits Plan, Refutation, Ties, Why, WhyNot {}
