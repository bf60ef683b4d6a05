/** Plans and explanations as text, JSON, Graphviz and HTML. */
@NullMarked
package org.lexcudf.report;

import org.jspecify.annotations.NullMarked;
