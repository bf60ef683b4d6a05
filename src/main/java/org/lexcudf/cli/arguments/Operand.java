package org.lexcudf.cli.arguments;

/** The positional arguments. */
public enum Operand {
  IN("The packages: a file, a directory, or - for stdin."),
  OUT("Where the answer goes, or - for stdout."),
  CRITERIA("The same as --criteria. It may begin with a minus."),
  NAME("A package, perhaps with a bound, as in 'ocaml < 5'."),
  SOLUTION("Any solver's answer to the problem."),
  NAMES("Those to check (default: all)."),
  A("One solver's answer to the problem."),
  B("Another answer."),
  FILE("The constraints, or - for stdin.");

  public final String description;

  Operand(String description) {
    this.description = description;
  }

  boolean isRead() {
    return this == IN || this == SOLUTION || this == A || this == B || this == FILE;
  }

  @Override
  public String toString() {
    return this == NAMES ? "NAME..." : name();
  }
}
