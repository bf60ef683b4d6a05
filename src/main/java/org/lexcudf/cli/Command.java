package org.lexcudf.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The commands. With {@link Flag}, this is the one description of the command line. */
@SuppressWarnings(
    "ImmutableEnumChecker") // List.of is immutable, and a plain solve must not load Guava.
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
      "Shows why the plan changes a package, or who needs one that stays.",
      2,
      List.of(Operand.IN, Operand.NAME, Operand.CRITERIA),
      Flag.JSON,
      Flag.DOT),
  WHY_NOT(
      "why-not",
      "Shows whether a package could be had too, and at what price.",
      2,
      List.of(Operand.IN, Operand.NAME, Operand.CRITERIA),
      Flag.JSON,
      Flag.DOT),
  CHECK(
      "check",
      "Says whether a solution is valid, and what it measures.",
      2,
      List.of(Operand.IN, Operand.SOLUTION, Operand.CRITERIA),
      Flag.JSON),
  DIFF(
      "diff",
      "Compares two solutions: their packages and their measures.",
      3,
      List.of(Operand.IN, Operand.A, Operand.B, Operand.CRITERIA),
      Flag.JSON),
  INSTALLABLE(
      "installable",
      "Lists the packages that can never be installed, by cause.",
      1,
      List.of(Operand.IN, Operand.NAMES),
      Flag.JSON),
  BUILDABLE(
      "buildable",
      "Lists the Debian sources of IN whose build dependencies cannot be installed, by cause.",
      1,
      List.of(Operand.IN, Operand.NAMES),
      Flag.JSON),
  LOCK(
      "lock",
      "Writes the whole installation as a lock file, with where to get each package.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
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
      "Solves an OPB, WBO, WCNF, MCNF or DIMACS file, with the competitions' output.",
      1,
      List.of(Operand.FILE),
      Flag.COMBINE,
      Flag.WEIGHTS,
      Flag.COMPETITION),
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
    List<Flag> all = new ArrayList<>(List.of(flags));
    all.addAll(operands.contains(Operand.CRITERIA) ? Flag.ASKING : Set.of());
    all.addAll(operands.contains(Operand.IN) ? Flag.READING : Set.of());
    this.flags = List.copyOf(all);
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

  boolean asksAboutThePlan() {
    return this == PLAN
        || this == WHY
        || this == WHY_NOT
        || this == CHECK
        || this == DIFF
        || this == LOCK;
  }

  /** Whether it judges each package of an archive, and so has neither a request nor criteria. */
  boolean isSurvey() {
    return this == INSTALLABLE || this == BUILDABLE;
  }

  int mostOperands() {
    return operands.contains(Operand.NAMES) ? Integer.MAX_VALUE : operands.size();
  }

  /** Returns the exit status. */
  int run(Session session) {
    return switch (this) {
      case SOLVE ->
          session.arguments.has(Flag.ENCODING)
              ? EncodeCommand.run(session)
              : SolveCommand.run(session);
      case PLAN, WHY, WHY_NOT, CHECK, DIFF, INSTALLABLE, BUILDABLE, FRONT ->
          ReportCommand.run(session);
      case LOCK -> LockCommand.run(session);
      case ENCODE -> EncodeCommand.run(session);
      case PB -> PbCommand.run(session);
      case EDSP -> EdspCommand.run(session);
    };
  }
}
