/** What a request means to p2, and the objective of its planner. */
@NullMarked
package org.lexcudf.ecosystem.p2.policy;

import org.jspecify.annotations.NullMarked;
