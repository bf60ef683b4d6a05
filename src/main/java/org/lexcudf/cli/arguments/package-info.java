/** The commands and options, and reading a line of them. */
package org.lexcudf.cli.arguments;
