/** What the requirements of units mean in an environment, with patches and slices. */
package org.lexcudf.ecosystem.p2.rules;
