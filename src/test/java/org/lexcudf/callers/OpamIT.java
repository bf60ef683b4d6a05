package org.lexcudf.callers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;

/** The real opam, in a private root, configured as docs/opam.md says. */
class OpamIT {
  @TempDir Path directory;

  @BeforeEach
  void makeARepositoryAndASwitch() throws IOException {
    Ran.require("opam");

    Files.writeString(
        Files.createDirectories(directory.resolve("repo")).resolve("repo"),
        "opam-version: \"2.0\"\n");
    publish("lib.1", "");
    publish("lib.2", "");
    publish("lib.3", "flags: avoid-version");
    publish("other.1", "");
    publish("other.2", "");
    publish("my_app.1", "depends: [\"lib\"]");
    publish("rival.1", "conflicts: [\"lib\"]");
    opam("init --bare --no-setup --disable-sandboxing default repo").succeeded();
    opam("switch create test --empty").succeeded();
    String settings =
        Files.readString(Path.of("docs/opam.md"))
            .replaceFirst("(?s).*?```sh\n(opam option.*?)```.*", "$1");
    shell("set -e\n" + settings).succeeded();
  }

  private void publish(String pkg, String fields) throws IOException {
    Path folder = Files.createDirectories(directory.resolve("repo/packages").resolve(pkg));
    Files.writeString(folder.resolve("opam"), "opam-version: \"2.0\"\n" + fields + "\n");
  }

  private Ran opam(String line) {
    return shell("opam " + line);
  }

  private Ran shell(String script) {
    ProcessBuilder builder = Ran.builder("sh", "-c", script).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("OPAM"));
    builder
        .environment()
        .putAll(
            Map.of(
                "OPAMROOT",
                directory + "/root",
                "OPAMYES",
                "1",
                "OPAMROOTISOK",
                "1",
                "OPAMNODEPEXTS",
                "1"));
    builder
        .environment()
        .merge(
            "PATH",
            directory + "/bin:" + Built.unpackedDeb() + "/usr/bin:",
            (path, ours) -> ours + path);
    return Ran.of(builder, "");
  }

  private String after(String line) {
    opam(line).succeeded();
    return String.join(
        " ", opam("list --short --columns=package").succeeded().out().strip().split("\\s+", -1));
  }

  @Test
  void installUpgradeFixupAndBestEffort() throws IOException {
    assertEquals("other.1", after("install other.1"));
    assertEquals("lib.2 my_app.1 other.1", after("install my_app"));
    assertEquals("lib.2 my_app.1 other.2", after("upgrade"));

    Path state = directory.resolve("root/test/.opam-switch/switch-state");
    Files.writeString(state, Files.readString(state).replace("\"lib.2\"", ""));
    assertEquals("lib.2 my_app.1 other.2", after("upgrade --fixup"));

    assertEquals("other.2", after("remove lib"));
    assertEquals("lib.2 my_app.1 other.2", after("install --best-effort my_app lib rival"));

    Path failing = Files.createDirectory(directory.resolve("bin")).resolve("lexcudf");
    assertTrue(Files.writeString(failing, "#!/bin/sh\nexit 1\n").toFile().setExecutable(true));
    assertEquals(
        60, opam("remove other").status(), "opam should have been calling this very solver");
  }

  @Test
  void theSettingsLeaveOpamsOwnSolverWorking() {
    assertEquals("lib.2 my_app.1", after("install --use-internal-solver my_app"));
  }

  @Test
  void theRecipeForTheOldestVersionsFindsThemAndInstallsNoMoreThanIsNeeded() throws IOException {
    publish("lib.0", "depends: [\"other\" {>= \"2\"} \"shim\"]");
    publish("shim.1", "");
    publish("shim.2", "");
    opam("update").succeeded();
    shell(
            Files.readString(Path.of("docs/opam.md"))
                .replaceFirst("(?s).*\n(opam install [^\n]*)PACKAGE\n.*", "$1my_app"))
        .succeeded();
    assertEquals("lib.0 my_app.1 other.2 shim.1", after("list"));
  }

  @Test
  void theRecipeForAnExplanationGivesOne() throws IOException {
    Ran ran =
        shell(
            Files.readString(Path.of("docs/opam.md"))
                .replaceFirst("(?s).*\n(opam install [^\n]*--cudf.*?)```.*", "$1")
                .replace("NAME1", "my_app")
                .replace("NAME2", "rival"));
    assertTrue(
        ran.status() == 1 && ran.out().contains("rival 1 conflicts with lib"), ran::toString);
  }

  @Test
  void opamShowsOurError() {
    Ran ran = opam("install my_app --criteria=-remved");
    assertTrue(ran.err().contains("unknown criterion \"remved\""), ran::toString);
  }

  @Test
  void boundsFollowOpamsOrderOfVersions() throws IOException {
    Random random = new Random(1);
    List<String> pieces = List.of("1", "2", "10", ".", "+", "~", "-", "_", "a", "Z", "v", "rc1");
    for (int i = 0; i < 150; i++) {
      publish(
          "many."
              + Stream.generate(() -> Scenarios.pick(random, pieces))
                  .limit(1 + random.nextInt(4))
                  .collect(Collectors.joining())
              + "3",
          "");
    }
    opam("update").succeeded();
    List<String> ordered =
        Splitter.on(CharMatcher.whitespace())
            .omitEmptyStrings()
            .splitToList(opam("show many -f all-versions --color=never").succeeded().out());
    assertTrue(ordered.size() > 80, ordered::toString);
    Universe universe =
        Documents.problem(
                Documents.text(
                    "preamble; property: opam-version: string"
                        + IntStream.range(0, ordered.size())
                            .mapToObj(
                                i -> " / many " + (i + 1) + "; opam-version: " + ordered.get(i))
                            .collect(Collectors.joining())))
            .universe();
    for (int i = 0; i < ordered.size(); i++) {
      assertEquals(
          IntStream.rangeClosed(0, i).boxed().toList(),
          Ints.asList(
                  Documents.document(new Problem(universe, Request.EMPTY))
                      .naming()
                      .parse("many <= " + ordered.get(i))
                      .candidates()
                      .packages())
              .stream()
              .sorted()
              .toList(),
          ordered.get(i));
    }
  }

  /** The defaults that opam has for the solvers that it knows. */
  @Test
  void everyCriteriaStringOfOpamIsUnderstood() {
    for (String criteria :
        List.of(
            "-removed,-notuptodate,-changed",
            "-count(removed),-sum(solution,avoid-version),-sum(request,version-lag),-count(down),-sum(solution,version-lag),-count(changed),-sum(solution,missing-depexts)",
            "-count(changed),-count[avoid-version:,true],-notuptodate(solution),-sum(solution,version-lag),-count[missing-depexts:,true]",
            "+count[opam-query,solution],-removed,-count[avoid-version,changed],-count[version-lag,request],-count[version-lag,changed],-count[missing-depexts,changed],-changed",
            "-lexagregate[+count[opam-query:,false],-removed,-count[avoid-version:,true],-count[version-lag:,true],-changed,-count[version-lag:,false],-new]")) {
      String plan =
          opam("install --show-actions my_app '--criteria=" + criteria + "'").succeeded().out();
      assertTrue(
          plan.matches("(?s).*install lib +" + (criteria.contains("avoid") ? 2 : 3) + ".*"), plan);
    }
  }
}
