package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import com.google.common.collect.Lists;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.CudfProblem;
import org.lexcudf.ProblemReader;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.explain.plan.Support;
import org.lexcudf.explain.plan.Why;
import org.lexcudf.model.Clause;
import org.lexcudf.model.schema.Property;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.ControlFiles;

/** Requests of one's own, from the shell and from Java alike. */
class QuestionsTest {
  private static final String MAIN =
      debian(
          "app 1; Depends: lib (>= 1.5), post | mta / lib 1.0 / post 1; Provides: mta; Conflicts: mta / send 1; Provides: mta; Conflicts: mta / tool 1; Depends: lib");

  @TempDir Path directory;
  private Path main;
  private Path updates;
  private Path status;

  private static String debian(String notation) {
    return ControlFiles.stanzas(notation.split(" / ", -1));
  }

  @BeforeEach
  void writeASystem() throws IOException {
    main = Files.writeString(directory.resolve("main"), MAIN);
    updates =
        Files.writeString(directory.resolve("updates"), debian("lib 1.0 / lib 2.0~rc1 / lib 1.10"));
    String installed = "; Status: install ok installed";
    status =
        Files.writeString(
            Files.createDirectory(directory.resolve("dpkg")).resolve("status"),
            debian(
                "lib 1.0"
                    + installed
                    + " / tool 1; Depends: lib"
                    + installed
                    + " / spare 1"
                    + installed
                    + " / post 1; Status: deinstall ok config-files"));
    Files.writeString(
        Files.createDirectory(directory.resolve("apt")).resolve("extended_states"),
        "Package: lib\nArchitecture: amd64\nAuto-Installed: 1\n\nPackage: spare\nArchitecture: amd64\nAuto-Installed: 1\n");
  }

  private Ran ask(String command, Object... more) {
    return run(
        "",
        Stream.concat(
                Stream.of(command, main, "--repo", updates, "--installed", status), Stream.of(more))
            .toArray());
  }

  private static String changes(Ran plan) {
    return plan.succeeded()
        .out()
        .replaceFirst("(?s)\n\n.*", "")
        .replaceAll(" +", " ")
        .replace("\n", ", ");
  }

  @Test
  void packageListsTakeARequestInDebiansWords() {
    assertEquals(
        "install app 1, install post 1, upgrade lib 1.0 -> 2.0~rc1",
        changes(ask("plan", "--install", "app")));
    assertEquals(
        "install app 1, install send 1, upgrade lib 1.0 -> 1.10",
        changes(ask("plan", "--install", "app", "--install", "lib (<< 2~)", "--remove", "post")));
    assertEquals("upgrade lib 1.0 -> 2.0~rc1", changes(ask("plan", "--upgrade", "lib:amd64")));
    assertEquals("remove lib 1.0, remove tool 1", changes(ask("plan", "--remove", "lib")));
    assertEquals(1, ask("plan", "--install", "post", "--install", "send").status());
    assertTrue(ask("plan", "--install", "tol").err().contains("Did you mean \"tool\"?"));
  }

  @Test
  void whySaysWhoNeedsWhatStays() {
    assertTrue(
        ask("why", "lib")
            .out()
            .endsWith("└─ tool was installed manually\n   └─ tool 1 depends on lib\n"));
    String unneeded = "After the plan, nothing that is installed depends on it";
    assertTrue(ask("why", "spare").out().contains(unneeded));
    assertTrue(ask("why", "lib", "--remove", "tool").out().contains(unneeded));
  }

  @Test
  void theChainOfAPackageThatStaysIsTrueAndEndsInAWishIfAnyDoes() {
    int chains = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Scenario scenario = Scenarios.random(Scenarios.seeded(seed), 9);
      Task task = Documents.task(scenario.problem(), "paranoid");
      if (task.solve(SolveListener.SILENT) instanceof SolveResult.Solved solved) {
        List<Scenario.Pkg> state = scenario.state(solved.installation());
        for (Scenario.Pkg pkg : state) {
          List<Support> supports =
              Why.of(
                      new Plan(task, solved, Criteria.NONE),
                      Documents.item(task.problem().universe(), pkg.name() + " = " + pkg.version()))
                  .supports();
          for (Support support : supports) {
            chains +=
                checkSupport(support, scenario.packages().get(support.pkg()), scenario, state);
          }
        }
      }
    }
    assertTrue(chains > 100, chains + " chains");
  }

  private static int checkSupport(
      Support support, Scenario.Pkg pkg, Scenario scenario, List<Scenario.Pkg> state) {
    Scenario.Pkg needed = pkg;
    for (Clause clause : Lists.reverse(support.chain())) {
      Scenario.Pkg owner = scenario.packages().get(clause.pkg());
      assertTrue(
          state.contains(owner)
              && Scenario.hasAny(
                  List.of(needed),
                  (clause.relation() == Property.DEPENDS ? owner.depends() : owner.recommends())
                      .get(clause.index())));
      needed = owner;
    }
    assertEquals(needed, scenario.packages().get(support.top()));
    List<Scenario.Pkg> twins =
        state.stream()
            .filter(other -> other.name().equals(pkg.name()) && !other.equals(pkg))
            .toList();
    boolean isNeeded =
        state.stream()
            .anyMatch(
                owner ->
                    !owner.equals(pkg)
                        && Stream.concat(owner.depends().stream(), owner.recommends().stream())
                            .anyMatch(
                                clause ->
                                    Scenario.hasAny(List.of(pkg), clause)
                                        && !Scenario.hasAny(twins, clause)));
    assertTrue(support.wish() != null || isNeeded != support.chain().isEmpty());
    assertTrue(support.wish() != null || scenario.install().stream().noneMatch(needed::matches));
    return support.chain().isEmpty() ? 0 : 1;
  }

  @Test
  void installableChecksOnlyWhatIsNamed() {
    assertTrue(
        run("", "installable", main, "tool", "post").succeeded().out().contains("All 2 packages"));
    String broken = run("", "installable", main, "app").out();
    assertTrue(broken.contains("there is only lib 1.0"), broken);
    assertTrue(broken.endsWith("The package can never be installed.\n"), broken);
    run("", "installable", main, "app", "--repo", updates).succeeded();
  }

  @Test
  void plainCudfTakesMoreDocumentsAndASolutionAsItsStart() throws IOException {
    Path more =
        Files.writeString(directory.resolve("more"), Documents.text("b 2; conflicts: b / a 1"));
    Path start =
        Files.writeString(directory.resolve("start"), Documents.text("b 1; installed: true"));
    assertEquals(
        "install a 1, upgrade b 1 -> 2",
        changes(
            run(
                Documents.text("a 1; depends: b > 1 / b 1"),
                "plan",
                "-",
                "--repo",
                more,
                "--installed",
                start,
                "--install",
                "a")));
  }

  @Test
  void diffComparesAnswersOfEitherProtocol() throws IOException {
    String scenario = EdspCommandTest.scenario("Install: a", "a 1; Depends: b | c", "b 1", "c 1");
    Path ours = Files.writeString(directory.resolve("ours"), run(scenario, "edsp").out());
    Path theirs = Files.writeString(directory.resolve("theirs"), "Install: 0\n\nInstall: 2\n");
    String text = run(scenario, "diff", "-", ours, theirs).succeeded().out();
    assertTrue(
        text.replaceAll(" +", " ").contains("c - 1\nb 1 -")
            && text.endsWith("They differ in 2 packages, and A is better.\n"),
        text);
    assertEquals(
        "b",
        JsonParser.parseString(run(scenario, "diff", "-", theirs, ours, "--json").out())
            .getAsJsonObject()
            .get("better")
            .getAsString());
    Ran invalid = run(scenario, "check", "-", Files.writeString(theirs, "Install: 0\n"), "--json");
    assertTrue(invalid.status() == 1 && invalid.out().contains("\"invalid\""), invalid::toString);
  }

  @Test
  void theLibrarySaysWhatTheCommandLineSays() throws IOException {
    CudfProblem system =
        ProblemReader.create().withRepository(updates).withInstalled(status).read(main);
    CudfProblem problem = system.ask(Wishes.none().install("app"));
    Solver solver = Solver.create();
    assertEquals(ask("plan", "--install", "app", "--json").out(), solver.plan(problem).toJson());
    assertEquals(
        ask("why", "lib", "--install", "app").out(), solver.why(problem, "lib").toString());
    assertEquals(
        ask("why-not", "send", "--install", "app").out(),
        solver.whyNot(problem, "send").toString());
    assertEquals(ask("installable").out(), solver.installable(problem).toString());
    assertEquals("[lib 1.10, lib 2.0~rc1]", system.packages("lib > 1.9").toString());
    CudfProblem next = problem.after(solver.solve(problem).best().orElseThrow());
    assertEquals(
        List.of("app was installed manually", "app 1 depends on post | mta"),
        solver.why(next, "post").chain());
    assertEquals(
        solver.solve(problem).best().orElseThrow().installation(),
        solver
            .withCriteria(problem.defaultCriteria())
            .solve(CudfProblem.parse(problem.toCudf()))
            .best()
            .orElseThrow()
            .installation());
  }
}
