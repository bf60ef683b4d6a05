package org.lexcudf.callers;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.AptRoot;
import org.lexcudf.testing.debian.AptSystems;
import org.lexcudf.testing.debian.ListsRoot;

/** A seeded system with several suites, and random preferences and settings. */
final class RandomRoot {
  /** Each has its host, its name, and its Release file. */
  private static final List<List<String>> SUITES =
      List.of(
          List.of(
              "a.example",
              "one",
              "Origin: Made Up; Label: Main; Suite: stable; Codename: one; Version: 1.4"),
          List.of(
              "b.example:8080",
              "one-security",
              "Origin: Made Up; Suite: stable-security; Codename: one-security; Version: 1"),
          List.of(
              "a.example",
              "one-updates",
              "Origin: Made Up; Suite: stable-updates; Codename: one-updates"),
          List.of(
              "a.example",
              "one-backports",
              "Suite: one-backports; NotAutomatic: yes; ButAutomaticUpgrades: yes"),
          List.of(
              "c.example",
              "wild",
              "Origin: Other; Suite: experimental; Codename: wild; NotAutomatic: yes"));

  private static final List<String> RELEASE_PINS =
      List.of(
          "release a=stable",
          "release n=one*",
          "release o=Made Up, c=main",
          "release one-backports",
          "release 1.*",
          "release v=1",
          "release a=/^(exp|one-b)/",
          "release l=main",
          "release b=i386",
          "release *",
          "release a=now",
          "release O=other,N=w?ld",
          "origin a.example",
          "origin \"b.example\"",
          "origin *.example",
          "origin \"\"");
  private static final List<String> VERSION_PINS =
      List.of("version 1", "version 2*", "version /^[23]$/", "version [!1]", "version *");
  private static final List<String> PRIORITIES =
      List.of(
          "-10", "-1", "1", "99", "100", "101", "499", "500", "600", "990", "991", "1000", "1001");
  private static final List<String> SETTINGS =
      List.of(
          "APT::Install-Recommends \"false\";",
          "APT { Install-Suggests \"1\"; }; // A comment.",
          "/* Two\nlines. */ apt::default-release \"one-backports\";",
          "APT::Default-Release \"/^one(|-updates)$/\";",
          "APT::AutoRemove::RecommendsImportant false;",
          "APT::NeverAutoRemove { \"^p1\"; }; #clear APT::Install-Suggests;",
          "APT::Get::Never-Include-Phased-Updates \"true\";",
          "APT::Get::Phase-Policy \"true\";");

  final ListsRoot root;
  final AptSystems names;
  private final Random random;
  private final boolean hasForeign;

  /** The name, the version and the suite of each listed package. */
  private final List<List<String>> listed = new ArrayList<>();

  RandomRoot(Path directory, Random random) {
    this.root = new ListsRoot(directory);
    this.random = random;
    this.names = new AptSystems(random);
    this.hasForeign = random.nextBoolean();
    root.write(
        "etc/apt/apt.conf.d/10architectures",
        "APT::Architectures { \"amd64\"; " + (hasForeign ? "\"i386\"; };" : "};"));
    addSuite(0, names.oldRelease());
    install();
    List<String> newer = new ArrayList<>(names.system(Set.of()));
    newer.removeAll(names.oldRelease());
    for (int suite = 1; suite < SUITES.size(); suite++) {
      addSuite(suite, drawn(newer, suite));
    }
    root.write("etc/machine-id", "%032x\n".formatted(random.nextLong()));
    root.write("etc/apt/preferences", records());
    root.write(
        "etc/apt/preferences.d/" + pick(List.of("local", "local.pref", "local.off")), records());
    root.write("etc/apt/apt.conf.d/50local", chance(2) ? pick(SETTINGS) : "");
    root.write("etc/apt/apt.conf", chance(3) ? pick(SETTINGS) : "");
  }

  private void addSuite(int index, List<String> packages) {
    List<String> suite = SUITES.get(index);
    String options = chance(3) ? "arch=amd64,i386" : "";
    root.addSuite(
        suite.get(0), suite.get(1), options, suite.get(2), packages.toArray(String[]::new));
    packages.stream()
        .filter(pkg -> hasForeign || !pkg.contains("i386"))
        .forEach(
            pkg -> listed.add(List.of(AptRoot.name(pkg), pkg.split("[ ;]", -1)[1], suite.get(1))));
  }

  /** Some of the newer packages. They may be phased, or of a later version, or built otherwise. */
  private List<String> drawn(List<String> newer, int suite) {
    List<String> packages = Lists.newArrayList("filler" + suite + " 1");
    for (String pkg : newer) {
      String source = "; Source: s" + pkg.charAt(1);
      if (chance(3)) {
        packages.add(
            switch (suite) {
              case 2 ->
                  pkg.replaceFirst(" 2;", " 2.1;") + source + "; Phased-Update-Percentage: 50";
              case 4 -> pkg.replaceFirst(" 2;", " 3;") + source;
              default -> pkg + source + (chance(5) ? "; Installed-Size: 7" : "");
            });
      }
    }
    return packages;
  }

  /** Installs what apt takes for a few names, so that the system starts whole. */
  private void install() {
    List<Object> line = Lists.newArrayList("apt-get", "-s", "install");
    String actions = "";
    for (int i = 0; i < 8; i++) {
      line.add(names.anyName());
      Ran ran = root.apt(line.toArray());
      if (ran.status() == 0) {
        actions = " " + AptRoot.actions(ran);
      } else {
        line.remove(line.size() - 1);
      }
    }
    List<String> installed = new ArrayList<>();
    for (String pkg : names.oldRelease()) {
      if (actions.contains(" +" + AptRoot.name(pkg) + "=")) {
        installed.add(
            pkg
                + (chance(2) ? "; Auto" : "")
                + (chance(12) ? "; Held" : "")
                + (chance(15) ? "; Installed-Size: 9" : ""));
      }
    }
    root.install(installed.toArray(String[]::new));
  }

  private String records() {
    StringBuilder text = new StringBuilder("# Made up.\n");
    for (int left = random.nextInt(4); left > 0; left--) {
      boolean isGeneral = chance(3);
      text.append("Explanation: none\nPackage: ")
          .append(isGeneral ? "*" : packageWord() + (chance(3) ? " " + packageWord() : ""))
          .append("\nPin: ")
          .append(pick(isGeneral || chance(2) ? RELEASE_PINS : VERSION_PINS))
          .append("\nPin-Priority: ")
          .append(isGeneral && chance(12) ? "never" : pick(PRIORITIES))
          .append("\n\n");
    }
    return text.toString();
  }

  private String packageWord() {
    return pick(
            List.of(
                "p" + random.nextInt(16),
                "p1*",
                "/^P[2-5]$/",
                "/^p12?$/",
                "/^p1*[34]/",
                "/^p6|7/",
                "p?",
                "src:s" + random.nextInt(10),
                "src:p[0-7]"))
        + pick(List.of("", "", "", ":any", ":i386", ":linux-any"));
  }

  /** A listed name, perhaps with its version or its suite. */
  String entry() {
    List<String> pkg = pick(listed);
    return pkg.get(0) + pick(List.of("", "", "", "=" + pkg.get(1), "/" + pkg.get(2)));
  }

  String name() {
    return pick(listed).get(0);
  }

  String release() {
    return pick(SUITES).get(1);
  }

  private <T> T pick(List<T> options) {
    return Scenarios.pick(random, options);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
