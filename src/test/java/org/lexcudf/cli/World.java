package org.lexcudf.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.p2.policy.Site;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.DebianWorld;

/**
 * A small random universe in the files of one ecosystem, as a user of the command line has it.
 *
 * @param files the arguments that name the files
 * @param requirements what a user could ask about
 * @param versions requirements that each mean just one package, with whether it is installed
 * @param guarded the names that a plan must keep, with whether at the same version
 * @param lifting makes the files or arguments that lift the keeps of some packages, given by name;
 *     it is empty if a user cannot
 */
record World(
    List<String> files,
    List<String> requirements,
    Map<String, Boolean> versions,
    Map<String, Boolean> guarded,
    Function<List<JsonObject>, Optional<List<String>>> lifting) {
  /** The ecosystems, with Debian in both its forms. */
  enum Kind {
    CUDF,
    OPAM,
    LISTS,
    SCENARIO,
    P2
  }

  static World random(Kind kind, Random random, Path directory) {
    return switch (kind) {
      case CUDF, OPAM ->
          cudf(Scenarios.random(random, 5 + random.nextInt(6)), kind == Kind.OPAM, directory);
      case LISTS, SCENARIO ->
          debian(
              DebianWorld.random(random, 5 + random.nextInt(kind == Kind.LISTS ? 20 : 8)),
              kind == Kind.SCENARIO,
              directory);
      case P2 -> p2(Site.random(random, random.nextInt(4) == 0), directory);
    };
  }

  static String write(Path directory, String name, String text) {
    try {
      return Files.writeString(directory.resolve(name), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The stanzas of a text, with an edit made to those that a test picks. */
  private static String edited(String text, Predicate<String> picked, UnaryOperator<String> edit) {
    return Stream.of(text.split("\n\n", -1))
        .map(stanza -> picked.test(stanza + "\n") ? edit.apply(stanza) : stanza)
        .collect(Collectors.joining("\n\n"));
  }

  private static World cudf(Scenario scenario, boolean asOpam, Path directory) {
    String plain = new Scenario(scenario.packages(), List.of(), List.of(), List.of()).text();
    String text =
        !asOpam
            ? plain
            : "# Criteria: -removed,-lag(solution),-changed\n"
                + plain
                    .replaceFirst("property: ", "property: opam-version: string, ")
                    .replaceAll("\nversion: (\\d+)", "$0\nopam-version: $1");
    Map<String, Boolean> versions = new LinkedHashMap<>();
    Map<String, Boolean> guarded = new HashMap<>();
    Set<String> requirements = new LinkedHashSet<>();
    for (Scenario.Pkg pkg : scenario.packages()) {
      Scenario.Need exact = new Scenario.Need(pkg.name(), "=", pkg.version());
      requirements.addAll(
          List.of(pkg.name(), exact.toString(), pkg.name() + " >= " + pkg.version()));
      if (scenario.packages().stream().filter(other -> other.matches(exact)).count() == 1) {
        versions.put(exact.toString(), pkg.installed());
      }
      if (pkg.installed() && List.of("version", "package").contains(pkg.keep())) {
        guarded.put(pkg.name(), false);
      }
    }
    return new World(
        List.of(write(directory, "in.cudf", text)),
        List.copyOf(requirements),
        versions,
        guarded,
        keeps ->
            Optional.of(
                List.of(
                    write(
                        directory,
                        "lifted.cudf",
                        edited(
                            text,
                            stanza ->
                                keeps.stream()
                                    .anyMatch(
                                        keep ->
                                            stanza.contains(
                                                "package: "
                                                    + keep.get("package").getAsString()
                                                    + "\nversion: "
                                                    + keep.get("version")
                                                    + "\n")),
                            stanza -> stanza.replaceFirst("\nkeep: .*", ""))))));
  }

  private static World debian(DebianWorld world, boolean asScenario, Path directory) {
    Function<String, List<String>> files =
        text ->
            asScenario
                ? List.of(write(directory, "in" + text.hashCode(), text))
                : List.of(
                    write(directory, "Packages", world.packagesFile()),
                    "--installed",
                    write(directory, "status" + text.hashCode(), text));
    String text = asScenario ? world.scenario("Strict-Pinning: no\n") : world.statusFile();
    Map<String, Boolean> versions = new LinkedHashMap<>();
    Map<String, Boolean> guarded = new HashMap<>();
    Set<String> requirements = new LinkedHashSet<>();
    for (DebianWorld.Pkg pkg : world.packages()) {
      String exact = pkg.qualifiedName() + " = " + DebianWorld.VERSIONS.get(pkg.version());
      requirements.addAll(List.of(pkg.name(), pkg.qualifiedName(), exact));
      versions.put(exact, pkg.isInstalled());
      boolean isHeld = pkg.state() == DebianWorld.State.HELD;
      if (isHeld || (pkg.isInstalled() && pkg.essential())) {
        guarded.put(pkg.qualifiedName().replace(":" + DebianWorld.NATIVE, ""), isHeld);
      }
    }
    return new World(
        files.apply(text),
        List.copyOf(requirements),
        versions,
        guarded,
        keeps ->
            keeps.stream().allMatch(keep -> keep.get("text").getAsString().contains("Hold"))
                ? Optional.of(
                    files.apply(
                        edited(
                            text,
                            stanza -> keeps.stream().anyMatch(keep -> isOf(stanza, keep)),
                            stanza ->
                                stanza
                                    .replace("Status: hold", "Status: install")
                                    .replace("\nHold: yes", ""))))
                : Optional.empty());
  }

  private static boolean isOf(String stanza, JsonObject keep) {
    String[] name = keep.get("package").getAsString().split("%3a", -1);
    return stanza.contains("Package: " + name[0] + "\n")
        && stanza.contains("Architecture: i386\n") == name[1].equals("i386");
  }

  private static World p2(Site site, Path directory) {
    List<String> files =
        List.of(
            write(directory, "1.profile", site.profile()),
            "--repo",
            write(directory, "content.xml", site.repository()));
    Map<String, Boolean> versions = new LinkedHashMap<>();
    Map<String, Boolean> guarded = new HashMap<>();
    Set<String> requirements = new LinkedHashSet<>();
    for (Site.Iu unit : site.units()) {
      requirements.addAll(List.of(unit.id(), unit.toString()));
      versions.put(unit.toString(), site.installed().contains(unit));
      if (site.oldRoots().getOrDefault(unit, false)) {
        guarded.put(unit.id(), false);
      }
    }
    return new World(
        files,
        List.copyOf(requirements),
        versions,
        guarded,
        keeps ->
            Optional.of(
                Stream.concat(
                        files.stream(),
                        keeps.stream()
                            .map(
                                keep ->
                                    "--remove="
                                        + keep.get("package").getAsString()
                                        + "/"
                                        + keep.get("version")))
                    .toList()));
  }
}
