/** The help, the manual page and the completion. */
package org.lexcudf.cli.help;
