/** What each command does. */
package org.lexcudf.cli.commands;
