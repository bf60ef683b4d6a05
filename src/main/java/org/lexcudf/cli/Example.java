package org.lexcudf.cli;

import java.util.List;

/**
 * A call for the help and the manual page to show.
 *
 * @param line what follows "lexcudf"; a line break stands where a long one is to be continued
 */
record Example(String purpose, String line) {
  private static final String SYSTEM = "/var/lib/apt/lists --installed /var/lib/dpkg/status";

  static List<Example> of(Command command) {
    return switch (command) {
      case SOLVE ->
          List.of(
              new Example(
                  "Remove and change as little as possible", "in.cudf out.cudf -removed,-changed"),
              new Example(
                  "Read stdin, and settle for the best after 30 seconds",
                  "- out.cudf trendy --timeout 30s"));
      case PLAN ->
          List.of(
              new Example(
                  "What would it take to install two packages on this machine?",
                  "plan " + SYSTEM + "\n--install gimp --install inkscape"),
              new Example(
                  "Meet a file's own request with the fewest new packages",
                  "plan problem.cudf -removed,-new"));
      case WHY ->
          List.of(
              new Example("Who needs an installed package?", "why " + SYSTEM + " libssl3"),
              new Example(
                  "Why does a request bring a package?",
                  "why /var/lib/apt/lists libgs10 --install gimp"));
      case WHY_NOT ->
          List.of(
              new Example(
                  "Could a second time server be had too?",
                  "why-not /var/lib/apt/lists ntpsec --install chrony"),
              new Example(
                  "What would a newer compiler cost in an opam switch?",
                  "why-not dump-1.cudf 'ocaml >= 5'"));
      case TIES ->
          List.of(
              new Example(
                  "Would other packages do just as well as the fewest that the plan takes?",
                  "ties /var/lib/apt/lists -removed,-new --install bsd-mailx"),
              new Example("Might an opam upgrade flip between equal plans?", "ties dump-1.cudf"));
      case CHECK ->
          List.of(
              new Example(
                  "Judge and measure another solver's answer", "check in.cudf out.cudf trendy"),
              new Example("Can a lock still be installed?", "check /var/lib/apt/lists image.lock"));
      case DIFF ->
          List.of(
              new Example(
                  "Which of two answers is better?", "diff in.cudf ours.cudf theirs.cudf trendy"),
              new Example(
                  "What has changed between two locks?",
                  "diff /var/lib/apt/lists old.lock new.lock"));
      case INSTALLABLE ->
          List.of(
              new Example("Check a whole archive", "installable /var/lib/apt/lists"),
              new Example(
                  "Check a vendor's packages against the distribution",
                  "installable vendor/Packages --background /var/lib/apt/lists"));
      case BUILDABLE ->
          List.of(
              new Example(
                  "Check all sources of a suite", "buildable Sources.xz --repo Packages.xz"),
              new Example(
                  "Could this source tree be built without its tests?",
                  "buildable . --repo /var/lib/apt/lists --profiles nocheck"));
      case LOCK ->
          List.of(
              new Example(
                  "Lock a root filesystem with curl in it",
                  "lock /var/lib/apt/lists --essential --install curl -o image.lock"),
              new Example(
                  "Later, move just one package",
                  "lock /var/lib/apt/lists --upgrade libssl3 -o image.lock"));
      case FRONT ->
          List.of(
              new Example(
                  "How many removals does it take to be up to date?",
                  "front in.cudf -removed,-notuptodate"),
              new Example(
                  "Plot that, and keep a solution for each point",
                  "front in.cudf -removed,-notuptodate\n--svg -o front.svg --solutions points"));
      case BATCH ->
          List.of(
              new Example(
                  "Ask of this machine, with lines such as [\"plan\", \"--install\", \"gimp\"]",
                  "batch " + SYSTEM),
              new Example(
                  "Give each question of a file a second at most",
                  "batch Packages --timeout 1s < questions.jsonl"));
      case ENCODE ->
          List.of(
              new Example(
                  "Hand a problem to a MaxSAT solver",
                  "encode in.cudf trendy --format wcnf -o problem.wcnf"),
              new Example(
                  "Turn a Debian request into CUDF",
                  "encode /var/lib/apt/lists --install gimp --format cudf"));
      case PB ->
          List.of(
              new Example("Solve for at most a minute", "pb problem.opb --timeout 1m"),
              new Example(
                  "List the best trade-offs between a file's objectives",
                  "pb objectives.mcnf --combine front"),
              new Example(
                  "Is variable 1 true or 2 false in every optimum?",
                  "pb beliefs.mcnf --entails '1 -2'"));
      case EDSP ->
          List.of(
              new Example("Answer a scenario that apt has dumped", "edsp < scenario.edsp"),
              new Example(
                  "The same under other criteria than apt's",
                  "edsp --criteria -removed,-new < scenario.edsp"));
    };
  }

  /** The purpose as a comment, and then the call, for a shell. */
  List<String> lines() {
    return ("# " + purpose + "\nlexcudf " + line.replace("\n", " \\\n    ")).lines().toList();
  }
}
