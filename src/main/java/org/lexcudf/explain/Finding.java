package org.lexcudf.explain;

/** The answer to a question, or a {@link Refutation} if there is no plan to ask about. */
public interface Finding {}
