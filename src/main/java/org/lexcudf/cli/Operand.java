package org.lexcudf.cli;

/** The positional arguments. */
enum Operand {
  IN("The problem, or - for stdin."),
  OUT("Where the answer goes, or - for stdout."),
  CRITERIA("What to optimise or measure. It may begin with a minus."),
  NAME("A package, perhaps with a bound, as in 'ocaml < 5'."),
  SOLUTION("Any solver's answer to the problem."),
  NAMES("The packages to check (default: all)."),
  A("One solver's answer to the problem."),
  B("Another answer."),
  FILE("An OPB, WCNF or DIMACS file, or - for stdin.");

  final String description;

  Operand(String description) {
    this.description = description;
  }

  boolean isRead() {
    return this == IN || this == SOLUTION || this == A || this == B || this == FILE;
  }

  /** Whether it takes all the arguments that are left. */
  boolean repeats() {
    return this == NAMES;
  }
}
