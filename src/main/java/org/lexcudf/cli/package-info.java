/** The command line: the only package that prints, exits or handles signals. */
package org.lexcudf.cli;
