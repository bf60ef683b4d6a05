package org.lexcudf.ecosystem.naming;

import org.lexcudf.base.Printable;

/**
 * Something for the user to type. Several with the same start are typed as one.
 *
 * @param start such as "apt-mark unhold"
 * @param argument ready for a shell, or empty
 * @param separator what ends an argument that another follows
 */
public record Instruction(String start, String argument, String separator) {
  /** A command that takes any number of words. */
  public static Instruction command(String start, String word) {
    return new Instruction(start, Printable.shellWord(Printable.of(word)), "");
  }

  /** An option that is repeated for each value. */
  public static Instruction option(String name, String value) {
    return command(name, value);
  }

  public static Instruction flag(String name) {
    return new Instruction(name, "", "");
  }

  public boolean isOption() {
    return start.startsWith("-");
  }
}
