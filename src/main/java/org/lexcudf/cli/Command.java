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
      "Shows what a request would change, or why it is impossible.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
      Flag.JSON,
      Flag.DOT,
      Flag.HTML),
  WHY(
      "why",
      "Shows why a package comes or goes, or who needs one that stays.",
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
  TIES(
      "ties",
      "Shows which of a plan's changes are forced, and which choices are ties.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
      Flag.JSON),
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
      "Lists the Debian sources whose build dependencies cannot be installed.",
      1,
      List.of(Operand.IN, Operand.NAMES),
      Flag.JSON),
  LOCK(
      "lock",
      "Writes the whole installation as a lock file, with where to get each package.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
      Flag.JSON,
      Flag.CHECK),
  FRONT(
      "front",
      "Lists the best trade-offs between two or three criteria.",
      1,
      List.of(Operand.IN, Operand.CRITERIA),
      Flag.JSON,
      Flag.SVG,
      Flag.SOLUTIONS),
  BATCH(
      "batch",
      "Loads once, and answers a question on each line of stdin with a line of JSON.",
      1,
      List.of(Operand.IN)),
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
      Flag.ALL,
      Flag.ENTAILS,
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
    all.addAll(followsLock() ? Flag.RELOCKING : Set.of());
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
        || this == TIES
        || this == CHECK
        || this == DIFF
        || this == LOCK;
  }

  /**
   * Whether a lock that is installed brings its request. It compares words, since the constructor
   * calls it before the enum's constants exist.
   */
  boolean followsLock() {
    return List.of("plan", "why", "why-not", "ties", "lock").contains(word);
  }

  /** Whether it judges each package of an archive, and so has neither a request nor criteria. */
  boolean isSurvey() {
    return this == INSTALLABLE || this == BUILDABLE;
  }

  /** The options that it accepts, as other commands do, but has no use for. */
  List<Flag> ignored() {
    return switch (this) {
      case SOLVE, PLAN, WHY, WHY_NOT, TIES, LOCK, BATCH -> List.of();
      case CHECK, DIFF, FRONT, ENCODE -> List.of(Flag.STRATEGY, Flag.BALANCE, Flag.PB_SOLVER);
      case INSTALLABLE ->
          List.of(
              Flag.CRITERIA,
              Flag.STRATEGY,
              Flag.BALANCE,
              Flag.PB_SOLVER,
              Flag.PROFILES,
              Flag.ONLY,
              Flag.FIRST_ALTERNATIVE);
      case BUILDABLE ->
          List.of(Flag.CRITERIA, Flag.STRATEGY, Flag.BALANCE, Flag.PB_SOLVER, Flag.PARSER);
      case PB -> List.of(Flag.CRITERIA, Flag.STRICT, Flag.PARSER);
      case EDSP -> List.of(Flag.STRICT, Flag.PARSER);
    };
  }

  /** The options that its help leaves out: it refuses them, or they only bear on what is read. */
  private List<Flag> unadvertised() {
    return switch (this) {
      case BUILDABLE -> List.of(Flag.STRICT, Flag.ENV, Flag.PREFERENCES, Flag.TARGET_RELEASE);
      case INSTALLABLE -> List.of(Flag.HOST_ARCH, Flag.PREFERENCES, Flag.TARGET_RELEASE);
      case FRONT -> List.of(Flag.UPGRADE_ALL, Flag.AUTOREMOVE);
      case ENCODE -> List.of(Flag.AUTOREMOVE);
      case BATCH -> List.of(Flag.OUTPUT);
      default -> List.of();
    };
  }

  /** The options that its help, the manual page and the completion offer. */
  List<Flag> offered() {
    Set<Flag> offered = EnumSet.copyOf(Flag.COMMON);
    offered.addAll(flags);
    offered.removeAll(ignored());
    offered.removeAll(unadvertised());
    return List.copyOf(offered);
  }

  /** What "lexcudf help" calls it. A solve has no word of its own on the command line. */
  String topic() {
    return this == SOLVE ? "solve" : word;
  }

  /** Such as "lexcudf why [OPTIONS] IN NAME [CRITERIA]". */
  String synopsis() {
    if (this == SOLVE) {
      return "lexcudf [OPTIONS] IN [OUT [CRITERIA]]";
    }
    StringBuilder line = new StringBuilder("lexcudf " + word + " [OPTIONS]");
    for (int index = 0; index < operands.size(); index++) {
      Operand operand = operands.get(index);
      line.append(index < required ? " " + operand : " [" + operand + "]");
    }
    return line.toString();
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
      case PLAN, WHY, WHY_NOT, TIES, CHECK, DIFF, INSTALLABLE, BUILDABLE, FRONT ->
          ReportCommand.run(session);
      case LOCK -> LockCommand.run(session);
      case BATCH -> BatchCommand.run(session);
      case ENCODE -> EncodeCommand.run(session);
      case PB -> PbCommand.run(session);
      case EDSP -> EdspCommand.run(session);
    };
  }
}
