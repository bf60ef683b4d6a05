package org.lexcudf.cli;

import java.util.EnumSet;
import java.util.List;

/** The commands. With {@link Flag}, this is the one description of the command line. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, and Guava is slow to load
enum Command {
  SOLVE(
      "lexcudf",
      "Writes the best installation for a CUDF problem, or FAIL if there is none.",
      0,
      List.of(Operand.IN, Operand.OUT, Operand.CRITERIA),
      Flag.INPUT,
      Flag.EXPLAIN,
      Flag.EMPTY_FAIL,
      Flag.ENCODING),
  PLAN(
      "plan",
      "Shows the changes and measures, or why there is no solution.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
      Flag.JSON,
      Flag.DOT,
      Flag.HTML),
  WHY(
      "why",
      "Shows why the plan installs, upgrades or removes a package.",
      2,
      List.of(Operand.IN, Operand.NAME, Operand.CRITERIA),
      Flag.JSON,
      Flag.DOT,
      Flag.CUDF_VERSIONS),
  WHY_NOT(
      "why-not",
      "Shows whether a package could be had too, and at what price.",
      2,
      List.of(Operand.IN, Operand.NAME, Operand.CRITERIA),
      Flag.JSON,
      Flag.DOT,
      Flag.CUDF_VERSIONS),
  CHECK(
      "check",
      "Says whether a solution is valid, and what it measures.",
      2,
      List.of(Operand.IN, Operand.SOLUTION, Operand.CRITERIA)),
  INSTALLABLE(
      "installable",
      "Lists the packages that can never be installed, by cause.",
      1,
      List.of(Operand.IN),
      Flag.JSON),
  FRONT(
      "front",
      "Lists the Pareto front of two or three criteria.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
      Flag.JSON,
      Flag.SVG,
      Flag.SOLUTIONS),
  ENCODE(
      "encode",
      "Writes the problem as OPB, WCNF or CUDF.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
      Flag.FORMAT),
  PB(
      "pb",
      "Solves an OPB, WCNF or DIMACS file, with the competitions' output.",
      1,
      List.of(Operand.FILE)),
  EDSP("edsp", "Answers APT's scenario on stdin; this is lexcudf-apt.", 0, List.of());

  final String word;
  final String description;

  /** How many of the operands, from the first, must be given. */
  final int required;

  final List<Operand> operands;

  /** Its options besides the common ones. */
  final List<Flag> flags;

  Command(String word, String description, int required, List<Operand> operands, Flag... flags) {
    this.word = word;
    this.description = description;
    this.required = required;
    this.operands = operands;
    this.flags = List.of(flags);
  }

  /** The command of this word; any other word starts a solve. */
  static Command named(String word) {
    for (Command command : values()) {
      if (command.word.equals(word)) {
        return command;
      }
    }
    return SOLVE;
  }

  static List<Command> subcommands() {
    return List.copyOf(EnumSet.complementOf(EnumSet.of(SOLVE)));
  }

  /** Returns the exit status. */
  int run(Session session) {
    return switch (this) {
      case SOLVE ->
          session.arguments.has(Flag.ENCODING)
              ? EncodeCommand.run(session)
              : SolveCommand.run(session);
      case PLAN, WHY, WHY_NOT -> PlanCommand.run(session);
      case CHECK -> CheckCommand.run(session);
      case INSTALLABLE -> InstallableCommand.run(session);
      case FRONT -> FrontCommand.run(session);
      case ENCODE -> EncodeCommand.run(session);
      case PB -> new PbCommand().run(session);
      case EDSP -> EdspCommand.run(session);
    };
  }
}
