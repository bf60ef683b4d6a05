package org.lexcudf.explain;

/**
 * What a question about a request comes to: its answer, or a {@link Refutation} if there is no plan
 * to ask about.
 */
public interface Finding {}
