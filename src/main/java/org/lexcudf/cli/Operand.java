package org.lexcudf.cli;

/** The positional arguments. */
enum Operand {
  IN("The problem, or - for stdin."),
  OUT("Where the answer goes, or - for stdout."),
  CRITERIA("What to optimise or measure. It may begin with a minus."),
  NAME("A package, perhaps with a bound, as in 'ocaml < 5'."),
  SOLUTION("Any solver's answer to the problem."),
  FILE("An OPB, WCNF or DIMACS file, or - for stdin.");

  final String description;

  Operand(String description) {
    this.description = description;
  }

  boolean isRead() {
    return this == IN || this == SOLUTION || this == FILE;
  }
}
