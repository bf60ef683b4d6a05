/** Units as p2's files state them, and the reading of those files. */
package org.lexcudf.ecosystem.p2.metadata;
