package org.lexcudf.ecosystem.debian.source;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.ControlFiles;

/**
 * The text of a seeded random archive for two architectures, with sources that use every kind of
 * restriction. It avoids the uses of ":any" and ":native" in which dose differs from dpkg.
 */
record RandomArchive(String packages, String sources) {
  private static final int NAMES = 14;
  private static final int SOURCES = 60;
  private static final List<String> PATTERNS =
      List.of(
          "amd64",
          "arm64",
          "i386",
          "linux-any",
          "hurd-any",
          "any-amd64",
          "any-arm64",
          "gnu-any-any",
          "musl-linux-any");
  private static final List<String> PROFILES = List.of("nocheck", "cross", "nodoc");

  static RandomArchive of(Random random) {
    StringBuilder packages =
        new StringBuilder(
            ControlFiles.stanzas(
                "build-essential 1; Depends: make",
                "make 1; Multi-Arch: allowed",
                "tool 1; Multi-Arch: allowed; Depends: p1",
                "tool 1; Multi-Arch: allowed; Architecture: arm64; Depends: p2",
                "make 1; Multi-Arch: allowed; Architecture: arm64",
                "crossbuild-essential-arm64 1; Architecture: all",
                "base 1; Essential: yes; Conflicts: p0 (>= 2)"));
    for (int name = 0; name < NAMES; name++) {
      for (int version = 1; version <= 1 + name % 2; version++) {
        addPackage("p" + name + " " + (version + random.nextInt(2) * 2), random, packages);
      }
    }
    StringBuilder sources = new StringBuilder();
    for (int name = 0; name < SOURCES; name++) {
      sources.append(ControlFiles.stanzas(source("s" + name, random)));
    }
    // Unlike sbuild, dose drops a next alternative of the same name that has another qualifier.
    String written =
        sources.toString().replaceAll("\\b(\\w+)(?::\\w+)?( [^,|\n]*\\| \\1)(?::\\w+)?\\b", "$1$2");
    for (String stanza : Splitter.on("\n\n").split(packages)) {
      if (stanza.contains("Multi-Arch: foreign")) {
        String name = stanza.replaceFirst("(?s)Package: (\\S+).*", "$1");
        written = written.replace(name + ":native", name);
      }
    }
    return new RandomArchive(packages.toString(), written);
  }

  /** The sources that build something under --only, since dose checks the others too. */
  String sourcesUnder(String options) {
    String needed =
        options.contains("only=indep") ? "(?s).*\nArchitecture: [^\n]*\\ball\\b.*" : "(?s).*";
    return Splitter.on("\n\n")
        .omitEmptyStrings()
        .splitToStream(sources)
        .filter(stanza -> stanza.matches(needed))
        .filter(
            stanza ->
                !options.contains("only=arch")
                    || !stanza.matches("(?s).*\nArchitecture: (hurd-any )?all(\n.*)?"))
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  /** Without a cross build, dose takes a package of any architecture for a native one. */
  String nativePackages() {
    return Splitter.on("\n\n")
        .splitToStream(packages)
        .filter(stanza -> !stanza.contains("Architecture: arm64"))
        .collect(Collectors.joining("\n\n"));
  }

  private static void addPackage(String start, Random random, StringBuilder packages) {
    boolean isForAll = random.nextInt(4) == 0;
    String multiArch =
        Scenarios.pick(
            random,
            isForAll
                ? List.of("no", "foreign")
                : List.of("no", "same", "same", "foreign", "allowed"));
    String fields =
        start
            + "; Multi-Arch: "
            + multiArch
            + field(
                "Depends", random.nextInt(2), () -> clause(random, () -> atom(random, List.of(""))))
            + field(
                "Conflicts",
                random.nextInt(5) / 4,
                () -> "p" + random.nextInt(NAMES) + bound(random))
            + field("Provides", random.nextInt(3) / 2, () -> "v" + random.nextInt(3));
    for (String architecture : isForAll ? List.of("all") : List.of("amd64", "arm64")) {
      if (multiArch.equals("foreign") || random.nextInt(12) > 0) {
        packages.append(ControlFiles.stanzas(fields + "; Architecture: " + architecture));
      }
    }
  }

  private static String source(String name, Random random) {
    Supplier<String> dependency =
        () ->
            clause(
                random,
                () -> atom(random, List.of("", "", "", "", "", ":native")) + restrictions(random));
    Supplier<String> conflict = () -> atom(random, List.of("")) + restrictions(random);
    return name
        + " 1; Binary: "
        + name
        + "; Architecture: "
        + Scenarios.pick(
            random,
            List.of(
                "any",
                "any",
                "all",
                "any all",
                "amd64",
                "any-arm64 i386",
                "hurd-any all",
                "linux-any"))
        + field("Build-Depends", random.nextInt(3), dependency)
        + field("Build-Depends-Arch", random.nextInt(3) / 2, dependency)
        + field("Build-Depends-Indep", random.nextInt(3) / 2, dependency)
        + field("Build-Conflicts", random.nextInt(2), conflict)
        + field("Build-Conflicts-Arch", random.nextInt(3) / 2, conflict)
        + field("Build-Conflicts-Indep", random.nextInt(3) / 2, conflict);
  }

  private static String field(String name, int count, Supplier<String> part) {
    return count == 0 ? "" : "; " + name + ": " + joined(count, ", ", part);
  }

  private static String joined(int count, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
  }

  private static String clause(Random random, Supplier<String> alternative) {
    return joined(1 + random.nextInt(2), " | ", alternative);
  }

  private static String atom(Random random, List<String> qualifiers) {
    if (random.nextInt(12) == 0) {
      return "tool" + Scenarios.pick(random, List.of("", ":any"));
    }
    return random.nextInt(6) == 0
        ? "v" + random.nextInt(3)
        : "p" + random.nextInt(NAMES) + Scenarios.pick(random, qualifiers) + bound(random);
  }

  private static String bound(Random random) {
    return random.nextInt(4) > 0
        ? ""
        : " ("
            + Scenarios.pick(random, List.of("<<", "<=", "=", ">=", ">>"))
            + " "
            + (1 + random.nextInt(3))
            + ")";
  }

  private static String restrictions(Random random) {
    String sign = random.nextBoolean() ? "!" : "";
    String architectures =
        random.nextInt(3) > 0
            ? ""
            : " ["
                + joined(1 + random.nextInt(2), " ", () -> sign + Scenarios.pick(random, PATTERNS))
                + "]";
    Supplier<String> term =
        () -> (random.nextBoolean() ? "!" : "") + Scenarios.pick(random, PROFILES);
    return architectures
        + joined(
            Math.max(0, random.nextInt(5) - 2),
            "",
            () -> " <" + joined(1 + random.nextInt(2), " ", term) + ">");
  }
}
