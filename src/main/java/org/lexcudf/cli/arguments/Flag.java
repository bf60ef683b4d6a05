package org.lexcudf.cli.arguments;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options, the common ones first. picocli's model is made of these and {@link Command}. */
public enum Flag {
  INSTALL(Group.REQUEST, "--install REQUIREMENT", "Install this, such as gimp or 'ocaml < 5'."),
  REMOVE(Group.REQUEST, "--remove REQUIREMENT", "Remove this."),
  UPGRADE(Group.REQUEST, "--upgrade REQUIREMENT", "Upgrade this."),
  UPGRADE_ALL(
      Group.REQUEST, "--upgrade-all", "Upgrade all that is installed, as far as it can go."),
  PREFER(
      Group.REQUEST,
      "--prefer FORMULA",
      "Also meet this as well as can be, such as 'mutt else alpine'. It adds to whichever request there is."),
  INSTALLED(
      Group.INPUT,
      "--installed FILE",
      "Take what is installed from dpkg's status file or status.d, a p2 profile, a solution or a lock."),
  REPO(Group.INPUT, "--repo FILE", "Add the packages of this file or directory."),
  BACKGROUND(
      Group.INPUT,
      "--background FILE",
      "Add packages that installable and buildable use, but do not judge."),
  INPUT(Group.INPUT, "-i IN", "The problem, as mccs takes it."),
  CRITERIA(
      Group.SEARCH,
      "-c --criteria CRITERIA",
      "What is best, such as -removed,-changed. By default apt's or p2's policy decides for their formats, and CUDF has paranoid; a question about a file of opam's takes the criteria that it names, or else opam's usual ones.",
      "paranoid trendy none p2 opam-install opam-upgrade opam-fixup"),
  COMBINE(
      Group.SEARCH,
      "--combine HOW",
      "How to compare by several objectives: lex (the default), tchebycheff, leximax, owr or front.",
      "lex tchebycheff leximax owr front"),
  WEIGHTS(
      Group.SEARCH,
      "--weights W1,W2,...",
      "For --combine: the weight of each objective, or for owr of each rank."),
  ALL(Group.SEARCH, "--all", "List every optimal model, as it is found."),
  ENTAILS(
      Group.SEARCH,
      "--entails CLAUSE",
      "Exit with 0 if a clause, such as '1 -2' or 'x1 ~x2', holds in every optimal model; else with 1, and show one against it."),
  TIMEOUT(
      Group.SEARCH,
      "--timeout LIMIT",
      "Stop after 30s, 2m, or 2000c conflicts, with the best answer so far if there is one; 0 is no limit."),
  THREADS(
      Group.SEARCH,
      "--threads N",
      "Let at most N threads work at once (default: one for each processor, and at least 2)."),
  COMPETITION(
      Group.SEARCH, "--competition", "Use one thread, and the MaxSAT Evaluation's exit statuses."),
  OUTPUT(Group.OUTPUT, "-o --output OUT", "Where the answer goes (default: stdout)."),
  JSON(Group.OUTPUT, "--json", "Write JSON, for programs."),
  DOT(Group.OUTPUT, "--dot", "Write a graph for Graphviz."),
  HTML(Group.OUTPUT, "--html", "Write one self-contained web page."),
  SVG(Group.OUTPUT, "--svg", "Write a plot."),
  SOLUTIONS(Group.OUTPUT, "--solutions DIR", "Write each point's solution to DIR/point-N.cudf."),
  FORMAT(Group.OUTPUT, "--format opb|wcnf|cudf", "The format (default: opb)."),
  EXPLAIN(Group.OUTPUT, "--explain", "Give the full explanation and the fixes under FAIL."),
  EMPTY_FAIL(
      Group.OUTPUT,
      "--empty-fail",
      "Leave OUT empty if there is no solution, as esy expects, and explain on stderr."),
  ENCODING(
      Group.OUTPUT,
      "--encoding",
      "Write the problem as OPB instead of solving it, as p2cudf does."),
  VERBOSE(Group.OUTPUT, "-v --verbose", "Print timings, sizes and measures on stderr."),
  HELP(Group.OUTPUT, "-h --help", "Show the command's help."),
  VERSION(Group.OUTPUT, "-V --version", "Show the version."),
  DROP(Group.LOCK, "--drop NAME", "Take an entry, a ban or a hold out of the lock's request."),
  FRESH(
      Group.LOCK,
      "--fresh",
      "Start the request anew, and do not start from the lock that -o names."),
  ALLOW_DOWNGRADES(Group.LOCK, "--allow-downgrades", "Accept older versions than the locked ones."),
  ALLOW_CHANGED_FILES(
      Group.LOCK, "--allow-changed-files", "Accept another checksum for a locked version."),
  CHECK(Group.LOCK, "--check", "Write nothing, and exit with 1 if the lock would change."),
  ESSENTIAL(Group.DEBIAN, "--essential", "Install the Essential packages."),
  AUTOREMOVE(
      Group.DEBIAN,
      "--autoremove",
      "Also remove the automatic packages that nothing needs. It adds to whichever request there is."),
  NO_RECOMMENDS(
      Group.DEBIAN,
      "--no-install-recommends",
      "Install nothing that is only recommended. It adds to whichever request there is."),
  TARGET_RELEASE(
      Group.DEBIAN,
      "-t --target-release RELEASE",
      "Prefer this release, as apt does. Without a command, -t is packup's flag."),
  PREFERENCES(
      Group.DEBIAN,
      "--preferences FILE",
      "Take apt's preferences from this file or directory, and not from the system that the lists are of."),
  ARCH(Group.DEBIAN, "--arch ARCH", "The native architecture."),
  OPTIONAL(Group.P2, "--optional ID", "Install this unit if it can be had."),
  ENV(Group.P2, "--env KEY=VALUE", "What filters see, such as osgi.os=win32."),
  HOST_ARCH(Group.BUILD, "--host-arch ARCH", "Cross-build for this architecture."),
  PROFILES(Group.BUILD, "--profiles A,B", "The active build profiles, such as cross,nocheck."),
  ONLY(
      Group.BUILD,
      "--only arch|indep",
      "Build only the packages for one architecture, or only those for all."),
  FIRST_ALTERNATIVE(
      Group.BUILD,
      "--first-alternative",
      "Take only the first alternative of a build dependency, as sbuild does."),
  STRATEGY(
      Group.RESEARCH,
      "--strategy NAME",
      "How to search: core, iterative, aggregate, rescale or portfolio. All reach the same measures.",
      "core iterative aggregate rescale portfolio"),
  BALANCE(
      Group.RESEARCH,
      "--balance NAME",
      "How to search under tchebycheff or leximax: binary (the default), strengthen or relax.",
      "binary strengthen relax"),
  PB_SOLVER(
      Group.RESEARCH,
      "--pb-solver COMMAND",
      "Optimise each criterion with this command, which is given an OPB file."),
  STRICT(Group.RESEARCH, "--strict", "Read only CUDF, and refuse whatever cudf-check refuses."),
  PARSER(
      Group.RESEARCH,
      "--parser fast|grammar",
      "With grammar, even plain CUDF stanzas are read by the grammar, which is slower."),
  CUDF_VERSIONS(
      Group.RESEARCH,
      "--cudf-versions",
      "Read the bounds in requirements as CUDF's versions, not the ecosystem's.");

  /** The headings under which the help and the manual page list the options. */
  public enum Group {
    REQUEST("The request, in place of the file's; repeat an option for each package"),
    INPUT("What to read"),
    SEARCH("The search"),
    OUTPUT("The output"),
    LOCK("From an earlier lock, whose request the above add to"),
    DEBIAN("For Debian"),
    P2("For p2"),
    BUILD("How Debian's sources are built"),
    RESEARCH("For comparing solvers and encodings");

    public final String heading;

    Group(String heading) {
      this.heading = heading;
    }
  }

  public final Group group;

  /** Its names, and then what its value is called if it takes one. */
  private final String synopsis;

  public final String description;
  private final String choices;

  Flag(Group group, String synopsis, String description) {
    this(group, synopsis, description, "");
  }

  Flag(Group group, String synopsis, String description, String choices) {
    this.group = group;
    this.synopsis = synopsis;
    this.description = description;
    this.choices = choices;
  }

  static @Nullable Flag named(String name) {
    return Stream.of(values()).filter(flag -> flag.names().contains(name)).findFirst().orElse(null);
  }

  public List<String> names() {
    return Stream.of(synopsis.split(" ")).filter(word -> word.startsWith("-")).toList();
  }

  /** What its value is called, or empty if it takes none. */
  public String label() {
    String last = synopsis.substring(synopsis.lastIndexOf(' ') + 1);
    return last.startsWith("-") ? "" : last;
  }

  /** The values that are worth suggesting. */
  public List<String> choices() {
    return Splitter.on(CharMatcher.anyOf(" |"))
        .omitEmptyStrings()
        .splitToList(label().contains("|") ? label() : choices);
  }

  /** Whether it says what to ask of a document. */
  boolean asks() {
    return group == Group.REQUEST
        || List.of(ESSENTIAL, AUTOREMOVE, NO_RECOMMENDS, OPTIONAL).contains(this);
  }

  boolean repeats() {
    return (asks() && takesValue()) || List.of(DROP, REPO, BACKGROUND, ENV).contains(this);
  }

  public boolean takesValue() {
    return !label().isEmpty();
  }

  /** Whether its value is the name of a file, a directory or a program. */
  public boolean takesPath() {
    return List.of("FILE", "IN", "OUT", "DIR", "COMMAND").contains(label());
  }

  /** Its longest name. */
  @Override
  public String toString() {
    return names().get(names().size() - 1);
  }
}
