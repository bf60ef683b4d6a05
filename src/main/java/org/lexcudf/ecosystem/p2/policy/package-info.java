/** What a request means to p2, and the objective of its planner. */
package org.lexcudf.ecosystem.p2.policy;
