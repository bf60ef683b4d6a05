package org.lexcudf.ecosystem.debian;

import java.util.List;

/**
 * One clause of Depends or the like.
 *
 * @param options the packages that meet it, in the order that apt would try them
 */
record Need(List<Atom> atoms, List<Deb> options) {}
