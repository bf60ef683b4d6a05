/** The terminal, files, signals and exit statuses. */
package org.lexcudf.cli.process;
