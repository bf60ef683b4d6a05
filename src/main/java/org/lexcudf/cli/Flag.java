package org.lexcudf.cli;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options. With {@link Command}, this is the one description of the command line. */
enum Flag {
  CRITERIA(
      "-c --criteria",
      "CRITERIA",
      "What to optimise, such as -removed,-changed (default: paranoid).",
      "paranoid trendy none p2 opam-install opam-upgrade opam-fixup"),
  TIMEOUT(
      "--timeout",
      "LIMIT",
      "Answer with the best so far after 30s, 2m, or 2000c conflicts; 0 is no limit."),
  OUTPUT("-o --output", "OUT", "Where the answer goes (default: stdout)."),
  STRATEGY(
      "--strategy",
      "NAME",
      "core (the default), iterative, aggregate, rescale or portfolio.",
      "core iterative aggregate rescale portfolio"),
  BALANCE(
      "--balance",
      "NAME",
      "How to find the least regret: binary (the default), strengthen or relax.",
      "binary strengthen relax"),
  PB_SOLVER(
      "--pb-solver",
      "COMMAND",
      "Optimise each level with this command, which is given an OPB file."),
  THREADS("--threads", "N", "Let at most N threads work at once; a search uses 2 at most."),
  STRICT("--strict", "", "Refuse whatever cudf-check refuses."),
  PARSER(
      "--parser",
      "fast|grammar",
      "With grammar, even plain stanzas are read by the grammar.",
      "fast grammar"),
  VERBOSE("-v --verbose", "", "Print timings, sizes and measures on stderr."),
  HELP("-h --help", "", "Show this help."),
  VERSION("-V --version", "", "Show the version."),
  INSTALL(
      "--install",
      "REQUIREMENT",
      "Install this, such as 'ocaml < 5', in place of the file's request."),
  REMOVE("--remove", "REQUIREMENT", "Remove this, in place of the file's request."),
  OPTIONAL("--optional", "ID", "For p2: install this unit if it can be had."),
  PREFER("--prefer", "FORMULA", "Also meet this as well as can be, such as 'mutt else alpine'."),
  UPGRADE("--upgrade", "REQUIREMENT", "Upgrade this, in place of the file's request."),
  ESSENTIAL(
      "--essential",
      "",
      "For Debian: install the Essential packages, in place of the file's request."),

  REPO("--repo", "FILE", "Add the packages of this file or directory."),
  BACKGROUND(
      "--background", "FILE", "Add packages that installable and buildable use, but do not judge."),
  INSTALLED(
      "--installed",
      "FILE",
      "Take what is installed from dpkg's status file, a p2 profile, a solution or a lock."),
  ARCH("--arch", "ARCH", "For Debian: the native architecture."),
  HOST_ARCH("--host-arch", "ARCH", "For Debian's sources: cross-build them for this architecture."),
  PROFILES(
      "--profiles",
      "A,B",
      "For Debian's sources: the active build profiles, such as cross,nocheck."),
  ONLY(
      "--only",
      "arch|indep",
      "For Debian's sources: build only the packages for one architecture, or only those for all.",
      "arch indep"),
  FIRST_ALTERNATIVE(
      "--first-alternative",
      "",
      "For Debian's sources: take only the first alternative of a build dependency, as sbuild does."),
  ENV("--env", "KEY=VALUE", "For p2: what filters see, such as osgi.os=win32."),
  CUDF_VERSIONS(
      "--cudf-versions",
      "",
      "Read the bounds in requirements as CUDF's versions, not the ecosystem's."),
  INPUT("-i", "IN", "The problem, as mccs takes it."),
  EXPLAIN("--explain", "", "Give the full explanation and the fixes under FAIL."),
  EMPTY_FAIL(
      "--empty-fail",
      "",
      "Leave OUT empty if there is no solution, as esy expects, and explain on stderr."),
  ENCODING("--encoding", "", "Write the problem as OPB instead of solving it, as p2cudf does."),
  JSON("--json", "", "Write JSON, for programs."),
  DOT("--dot", "", "Write a graph for Graphviz."),
  HTML("--html", "", "Write one self-contained web page."),
  SVG("--svg", "", "Write a plot."),
  SOLUTIONS("--solutions", "DIR", "Write each point's solution to DIR/point-N.cudf."),
  COMBINE(
      "--combine",
      "HOW",
      "How to compare by several objectives: lex (the default), tchebycheff, leximax, owr or front.",
      "lex tchebycheff leximax owr front"),
  WEIGHTS(
      "--weights",
      "W1,W2,...",
      "For --combine: the weight of each objective, or for owr of each rank."),
  COMPETITION("--competition", "", "Use one thread, and the MaxSAT Evaluation's exit statuses."),
  FORMAT("--format", "opb|wcnf|cudf", "The format (default: opb).", "opb wcnf cudf");

  /** Those that every command takes, anywhere on the line. */
  static final Set<Flag> COMMON = EnumSet.range(CRITERIA, VERSION);

  /** Those that say what to ask of a document. */
  static final Set<Flag> ASKING = EnumSet.range(INSTALL, ESSENTIAL);

  /** Those that say what a document is made of, and how to read requirements on it. */
  static final Set<Flag> READING = EnumSet.range(REPO, CUDF_VERSIONS);

  private static final Map<String, Flag> BY_NAME = byName();

  private final String names;

  /** What its value is called, or empty if it takes none. */
  final String label;

  final String description;
  private final String choices;

  Flag(String names, String label, String description) {
    this(names, label, description, "");
  }

  Flag(String names, String label, String description, String choices) {
    this.names = names;
    this.label = label;
    this.description = description;
    this.choices = choices;
  }

  private static Map<String, Flag> byName() {
    Map<String, Flag> byName = new HashMap<>();
    for (Flag flag : values()) {
      for (String name : flag.names()) {
        byName.put(name, flag);
      }
    }
    return byName;
  }

  static @Nullable Flag named(String name) {
    return BY_NAME.get(name);
  }

  String[] names() {
    return names.split(" ", -1);
  }

  /** The values that are worth suggesting. */
  List<String> choices() {
    return choices.isEmpty() ? List.of() : List.of(choices.split(" ", -1));
  }

  boolean repeats() {
    return (ASKING.contains(this) && takesValue())
        || this == REPO
        || this == BACKGROUND
        || this == ENV;
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  /** Its longest name. */
  @Override
  public String toString() {
    return names.substring(names.indexOf(' ') + 1);
  }
}
