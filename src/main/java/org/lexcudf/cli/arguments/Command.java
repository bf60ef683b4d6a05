package org.lexcudf.cli.arguments;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;

/** The commands. With {@link Flag}, this is what picocli's model is made of. */
public enum Command {
  SOLVE(
      "[IN [OUT [CRITERIA]]]",
      "Writes the best installation for a CUDF problem, or FAIL if there is none."),
  PLAN("IN [CRITERIA]", "Shows what a request would change, or why it is impossible."),
  WHY("IN NAME [CRITERIA]", "Shows why a package comes or goes, or who needs one that stays."),
  WHY_NOT("IN NAME [CRITERIA]", "Shows whether a package could be had too, and at what price."),
  TIES("IN [CRITERIA]", "Shows which of a plan's changes are forced, and which choices are ties."),
  CHECK("IN SOLUTION [CRITERIA]", "Says whether a solution is valid, and what it measures."),
  DIFF("IN A B [CRITERIA]", "Compares two solutions: their packages and their measures."),
  INSTALLABLE("IN [NAME...]", "Lists the packages that can never be installed, by cause."),
  BUILDABLE(
      "IN [NAME...]", "Lists the Debian sources whose build dependencies cannot be installed."),
  LOCK(
      "IN [CRITERIA]",
      "Writes the whole installation as a lock file, with where to get each package."),
  FRONT("IN [CRITERIA]", "Lists the best trade-offs between two or three criteria."),
  BATCH("IN", "Loads once, and answers a question on each line of stdin with a line of JSON."),
  ENCODE("IN [CRITERIA]", "Writes the problem as OPB, WCNF or CUDF."),
  PB("FILE", "Solves an OPB, WBO, WCNF, MCNF or DIMACS file, with the competitions' output."),
  EDSP("", "Answers APT's scenario on stdin; this is lexcudf-apt.");

  /** What "lexcudf help" calls it. On the command line, a solve has no word. */
  public final String word = Ascii.toLowerCase(name()).replace('_', '-');

  /** Its operands. One in brackets may be left out. */
  private final String shape;

  public final String description;

  Command(String shape, String description) {
    this.shape = shape;
    this.description = description;
  }

  /** The command of this word; any other word starts a solve. */
  public static Command named(String word) {
    for (Command command : values()) {
      if (command.word.equals(word)) {
        return command;
      }
    }
    return SOLVE;
  }

  public static List<Command> subcommands() {
    return List.copyOf(EnumSet.complementOf(EnumSet.of(SOLVE)));
  }

  public List<Operand> operands() {
    List<Operand> operands = new ArrayList<>();
    for (String word : Splitter.on(CharMatcher.anyOf(" []")).omitEmptyStrings().split(shape)) {
      operands.add(Operand.valueOf(word.replace("...", "S")));
    }
    return operands;
  }

  /** How many of the operands, from the first, must be given. */
  int required() {
    return operands().size() - CharMatcher.is('[').countIn(shape);
  }

  int mostOperands() {
    return isSurvey() ? Integer.MAX_VALUE : operands().size();
  }

  public boolean asksAboutThePlan() {
    return followsLock() || this == CHECK || this == DIFF;
  }

  /** Whether a lock that is installed brings its request. */
  public boolean followsLock() {
    return List.of(PLAN, WHY, WHY_NOT, TIES, LOCK).contains(this);
  }

  /** Whether it judges each package of an archive, and so has neither a request nor criteria. */
  public boolean isSurvey() {
    return this == INSTALLABLE || this == BUILDABLE;
  }

  /** Whether it has a use for an option. Any other is refused. */
  boolean takes(Flag flag) {
    boolean reads = operands().contains(Operand.IN);
    boolean takesRequest = operands().contains(Operand.CRITERIA);
    return switch (flag) {
      case TIMEOUT, THREADS, OUTPUT, VERBOSE, HELP, VERSION -> true;
      case INSTALL, REMOVE, UPGRADE, UPGRADE_ALL, PREFER -> takesRequest;
      case ESSENTIAL, AUTOREMOVE, NO_RECOMMENDS, OPTIONAL -> takesRequest;
      case INSTALLED, REPO, BACKGROUND, ARCH, HOST_ARCH, CUDF_VERSIONS -> reads;
      case TARGET_RELEASE, PREFERENCES -> reads && !isSurvey();
      case ENV, STRICT, PARSER -> reads && this != BUILDABLE;
      case PROFILES, ONLY, FIRST_ALTERNATIVE -> reads && this != INSTALLABLE;
      case CRITERIA -> !isSurvey() && this != PB;
      case STRATEGY, BALANCE, PB_SOLVER ->
          followsLock() || List.of(SOLVE, BATCH, PB, EDSP).contains(this);
      case DROP, FRESH, ALLOW_DOWNGRADES, ALLOW_CHANGED_FILES -> followsLock();
      case JSON -> asksAboutThePlan() || isSurvey() || this == FRONT;
      case DOT -> List.of(PLAN, WHY, WHY_NOT).contains(this);
      case HTML -> this == PLAN;
      case CHECK -> this == LOCK;
      case SVG, SOLUTIONS -> this == FRONT;
      case FORMAT -> this == ENCODE;
      case INPUT, EXPLAIN, EMPTY_FAIL, ENCODING -> this == SOLVE;
      case COMBINE, WEIGHTS, ALL, ENTAILS, COMPETITION -> this == PB;
    };
  }

  /**
   * The options that its help and the completion offer. It takes a few more only to say what to do
   * instead.
   */
  public List<Flag> offered() {
    List<Flag> declined =
        switch (this) {
          case FRONT -> List.of(Flag.UPGRADE_ALL, Flag.AUTOREMOVE);
          case ENCODE -> List.of(Flag.AUTOREMOVE);
          case BATCH -> List.of(Flag.OUTPUT);
          default -> List.of();
        };
    return Stream.of(Flag.values())
        .filter(flag -> takes(flag) && !declined.contains(flag))
        .toList();
  }

  /** Such as "lexcudf why [OPTIONS] IN NAME [CRITERIA]". */
  public String synopsis() {
    return this == SOLVE
        ? "lexcudf [OPTIONS] IN [OUT [CRITERIA]]"
        : ("lexcudf " + word + " [OPTIONS] " + shape).strip();
  }

  InputException misuse(String problem) {
    return new InputException(problem + "\nSee 'lexcudf help " + word + "'.");
  }
}
