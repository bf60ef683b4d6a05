package org.lexcudf.ecosystem;

import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Universe;

/**
 * What a reader makes of its files, before any request.
 *
 * @param universe the packages and the initial installation, which every problem shares
 */
public record Ecosystem(Universe universe, Naming naming, Policy policy) {}
