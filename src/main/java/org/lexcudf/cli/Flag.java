package org.lexcudf.cli;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options. With {@link Command}, this is the one description of the command line. */
enum Flag {
  INSTALL(Group.REQUEST, "--install", "REQUIREMENT", "Install this, such as gimp or 'ocaml < 5'."),
  REMOVE(Group.REQUEST, "--remove", "REQUIREMENT", "Remove this."),
  UPGRADE(Group.REQUEST, "--upgrade", "REQUIREMENT", "Upgrade this."),
  UPGRADE_ALL(
      Group.REQUEST, "--upgrade-all", "", "Upgrade all that is installed, as far as it can go."),
  ESSENTIAL(Group.REQUEST, "--essential", "", "For Debian: install the Essential packages."),
  AUTOREMOVE(
      Group.REQUEST,
      "--autoremove",
      "",
      "For Debian: also remove the automatic packages that nothing needs. It adds to whichever request there is."),
  NO_RECOMMENDS(
      Group.REQUEST,
      "--no-install-recommends",
      "",
      "For Debian: install nothing that is only recommended. It adds to whichever request there is."),
  OPTIONAL(Group.REQUEST, "--optional", "ID", "For p2: install this unit if it can be had."),
  PREFER(
      Group.REQUEST,
      "--prefer",
      "FORMULA",
      "Also meet this as well as can be, such as 'mutt else alpine'. It adds to whichever request there is."),

  DROP(Group.LOCK, "--drop", "NAME", "Take an entry, a ban or a hold out of the lock's request."),
  FRESH(
      Group.LOCK,
      "--fresh",
      "",
      "Start the request anew, and do not start from the lock that -o names."),
  ALLOW_DOWNGRADES(
      Group.LOCK, "--allow-downgrades", "", "Accept older versions than the locked ones."),
  ALLOW_CHANGED_FILES(
      Group.LOCK, "--allow-changed-files", "", "Accept another checksum for a locked version."),
  CHECK(Group.LOCK, "--check", "", "Write nothing, and exit with 1 if the lock would change."),
  REPO(Group.INPUT, "--repo", "FILE", "Add the packages of this file or directory."),
  BACKGROUND(
      Group.INPUT,
      "--background",
      "FILE",
      "Add packages that installable and buildable use, but do not judge."),
  INSTALLED(
      Group.INPUT,
      "--installed",
      "FILE",
      "Take what is installed from dpkg's status file or status.d, a p2 profile, a solution or a lock."),
  ARCH(Group.INPUT, "--arch", "ARCH", "For Debian: the native architecture."),
  PREFERENCES(
      Group.INPUT,
      "--preferences",
      "FILE",
      "For Debian: take apt's preferences from this file or directory, and not from the system that the lists are of."),
  TARGET_RELEASE(
      Group.INPUT,
      "-t --target-release",
      "RELEASE",
      "For Debian: prefer this release, as apt does. Without a command, -t is packup's flag."),
  ENV(Group.INPUT, "--env", "KEY=VALUE", "For p2: what filters see, such as osgi.os=win32."),
  CUDF_VERSIONS(
      Group.INPUT,
      "--cudf-versions",
      "",
      "Read the bounds in requirements as CUDF's versions, not the ecosystem's."),
  STRICT(Group.INPUT, "--strict", "", "Read only CUDF, and refuse whatever cudf-check refuses."),
  PARSER(
      Group.INPUT,
      "--parser",
      "fast|grammar",
      "With grammar, even plain CUDF stanzas are read by the grammar, which is slower.",
      "fast grammar"),
  INPUT(Group.INPUT, "-i", "IN", "The problem, as mccs takes it."),

  HOST_ARCH(Group.BUILD, "--host-arch", "ARCH", "Cross-build for this architecture."),
  PROFILES(Group.BUILD, "--profiles", "A,B", "The active build profiles, such as cross,nocheck."),
  ONLY(
      Group.BUILD,
      "--only",
      "arch|indep",
      "Build only the packages for one architecture, or only those for all.",
      "arch indep"),
  FIRST_ALTERNATIVE(
      Group.BUILD,
      "--first-alternative",
      "",
      "Take only the first alternative of a build dependency, as sbuild does."),

  CRITERIA(
      Group.SEARCH,
      "-c --criteria",
      "CRITERIA",
      "What is best, such as -removed,-changed. By default apt's or p2's policy decides for their formats, and CUDF has paranoid; a question about a file of opam's takes the criteria that it names, or else opam's usual ones.",
      "paranoid trendy none p2 opam-install opam-upgrade opam-fixup"),
  COMBINE(
      Group.SEARCH,
      "--combine",
      "HOW",
      "How to compare by several objectives: lex (the default), tchebycheff, leximax, owr or front.",
      "lex tchebycheff leximax owr front"),
  WEIGHTS(
      Group.SEARCH,
      "--weights",
      "W1,W2,...",
      "For --combine: the weight of each objective, or for owr of each rank."),
  ALL(Group.SEARCH, "--all", "", "List every optimal model, as it is found."),
  ENTAILS(
      Group.SEARCH,
      "--entails",
      "CLAUSE",
      "Exit with 0 if a clause, such as '1 -2' or 'x1 ~x2', holds in every optimal model; else with 1, and show one against it."),
  TIMEOUT(
      Group.SEARCH,
      "--timeout",
      "LIMIT",
      "Stop after 30s, 2m, or 2000c conflicts, with the best answer so far if there is one; 0 is no limit."),
  STRATEGY(
      Group.SEARCH,
      "--strategy",
      "NAME",
      "How to search: core, iterative, aggregate, rescale or portfolio. All reach the same measures.",
      "core iterative aggregate rescale portfolio"),
  BALANCE(
      Group.SEARCH,
      "--balance",
      "NAME",
      "How to search under tchebycheff or leximax: binary (the default), strengthen or relax.",
      "binary strengthen relax"),
  PB_SOLVER(
      Group.SEARCH,
      "--pb-solver",
      "COMMAND",
      "Optimise each criterion with this command, which is given an OPB file."),
  THREADS(
      Group.SEARCH,
      "--threads",
      "N",
      "Let at most N threads work at once (default: one for each processor, and at least 2)."),
  COMPETITION(
      Group.SEARCH,
      "--competition",
      "",
      "Use one thread, and the MaxSAT Evaluation's exit statuses."),

  OUTPUT(Group.OUTPUT, "-o --output", "OUT", "Where the answer goes (default: stdout)."),
  JSON(Group.OUTPUT, "--json", "", "Write JSON, for programs."),
  DOT(Group.OUTPUT, "--dot", "", "Write a graph for Graphviz."),
  HTML(Group.OUTPUT, "--html", "", "Write one self-contained web page."),
  SVG(Group.OUTPUT, "--svg", "", "Write a plot."),
  SOLUTIONS(Group.OUTPUT, "--solutions", "DIR", "Write each point's solution to DIR/point-N.cudf."),
  FORMAT(Group.OUTPUT, "--format", "opb|wcnf|cudf", "The format (default: opb).", "opb wcnf cudf"),
  EXPLAIN(Group.OUTPUT, "--explain", "", "Give the full explanation and the fixes under FAIL."),
  EMPTY_FAIL(
      Group.OUTPUT,
      "--empty-fail",
      "",
      "Leave OUT empty if there is no solution, as esy expects, and explain on stderr."),
  ENCODING(
      Group.OUTPUT,
      "--encoding",
      "",
      "Write the problem as OPB instead of solving it, as p2cudf does."),
  VERBOSE(Group.OUTPUT, "-v --verbose", "", "Print timings, sizes and measures on stderr."),
  HELP(Group.OUTPUT, "-h --help", "", "Show the command's help."),
  VERSION(Group.OUTPUT, "-V --version", "", "Show the version.");

  /** The headings under which the help and the manual page list the options. */
  enum Group {
    REQUEST("The request, in place of the file's; repeat an option for each package"),
    LOCK("From an earlier lock, whose request the above add to"),
    INPUT("What to read"),
    BUILD("How Debian's sources are built"),
    SEARCH("The search"),
    OUTPUT("The output");

    final String heading;

    Group(String heading) {
      this.heading = heading;
    }
  }

  /** Those that every command accepts, anywhere on the line, though some then ignore them. */
  static final Set<Flag> COMMON =
      EnumSet.of(
          CRITERIA, TIMEOUT, OUTPUT, STRATEGY, BALANCE, PB_SOLVER, THREADS, STRICT, PARSER, VERBOSE,
          HELP, VERSION);

  /** Those that say what to ask of a document. */
  static final Set<Flag> ASKING = EnumSet.range(INSTALL, PREFER);

  /** Those that say more of how an earlier lock is to change. */
  static final Set<Flag> RELOCKING = EnumSet.range(DROP, ALLOW_CHANGED_FILES);

  /** Those that say what a document is made of, and how to read requirements on it. */
  static final Set<Flag> READING =
      EnumSet.of(
          REPO,
          BACKGROUND,
          INSTALLED,
          ARCH,
          PREFERENCES,
          TARGET_RELEASE,
          ENV,
          CUDF_VERSIONS,
          HOST_ARCH,
          PROFILES,
          ONLY,
          FIRST_ALTERNATIVE);

  private static final Map<String, Flag> BY_NAME = byName();

  final Group group;
  private final String names;

  /** What its value is called, or empty if it takes none. */
  final String label;

  final String description;
  private final String choices;

  Flag(Group group, String names, String label, String description) {
    this(group, names, label, description, "");
  }

  Flag(Group group, String names, String label, String description, String choices) {
    this.group = group;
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
        || this == DROP
        || this == REPO
        || this == BACKGROUND
        || this == ENV;
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  /** Whether its value is the name of a file, a directory or a program. */
  boolean takesPath() {
    return List.of("FILE", "IN", "OUT", "DIR", "COMMAND").contains(label);
  }

  /** Its names with its value, such as "-o, --output OUT". */
  String synopsis() {
    return String.join(", ", names()) + (takesValue() ? " " + label : "");
  }

  /** Its longest name. */
  @Override
  public String toString() {
    return names.substring(names.indexOf(' ') + 1);
  }
}
