/** The command line: the only package that prints, exits or handles signals. */
@NullMarked
package org.lexcudf.cli;

import org.jspecify.annotations.NullMarked;
