/** p2's small languages: versions, ranges and filters. */
package org.lexcudf.ecosystem.p2.expression;
