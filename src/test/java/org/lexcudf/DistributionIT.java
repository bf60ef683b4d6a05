package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Manual;
import org.lexcudf.testing.Ran;

/** The jars, the tarball and the Debian package, as their users get them. */
class DistributionIT {
  @TempDir Path directory;

  /** As a module of its own, so that it sees only what is exported. */
  @Tag("java")
  @Test
  void theLibrarysExamplesCompileAndHold() throws IOException {
    String examples =
        Manual.blocks(Path.of("docs/java.md"), "java").stream()
            .filter(block -> !block.contains("public class"))
            .collect(Collectors.joining());
    assertTrue(examples.contains("whyNot"));
    Path module =
        Files.writeString(
            directory.resolve("module-info.java"), "module user { requires org.lexcudf; }");
    Path source =
        Files.writeString(
            directory.resolve("Examples.java"),
            "package user; import java.nio.file.*; import java.time.*; import java.util.*; import org.lexcudf.*;"
                + "public class Examples { public static void main(String[] words) throws Exception {"
                + examples
                + "}}");
    Path jdk = Path.of(System.getProperty("java.home"), "bin");
    Ran.of(
            jdk.resolve("javac"),
            "-Xlint:deprecation",
            "-Werror",
            "-p",
            "target/lib",
            "-d",
            directory.resolve("user"),
            module,
            source)
        .succeeded();
    Ran.of(
            jdk.resolve("java"),
            "-ea",
            "-p",
            "target/lib:" + directory.resolve("user"),
            "-m",
            "user/user.Examples")
        .succeeded();
  }

  @Tag("java")
  @Test
  void thereAreSourcesAndJavadocOfTheApiAlone() throws IOException {
    try (ZipFile sources = new ZipFile(Built.file("lexcudf-", "-sources.jar").toFile());
        ZipFile javadoc = new ZipFile(Built.file("lexcudf-", "-javadoc.jar").toFile())) {
      assertNotNull(sources.getEntry("org/lexcudf/Solver.java"));
      List<String> pages = javadoc.stream().map(ZipEntry::getName).toList();
      assertTrue(pages.stream().anyMatch(page -> page.endsWith("org/lexcudf/Solver.html")));
      assertEquals(
          List.of(),
          pages.stream()
              .filter(page -> page.matches(".*org/lexcudf/(?!class-use)[a-z]+/.*"))
              .toList());
    }
  }

  @Test
  void bothPackagesHaveEveryJarsLicenceEveryExampleAndEveryFileThatTheyLinkTo() throws IOException {

    for (Path docs :
        List.of(
            Built.unpackTarball(directory), Built.unpackedDeb().resolve("usr/share/doc/lexcudf"))) {
      String copyright = Files.readString(docs.resolve("copyright"));
      assertEquals(
          List.of("lexcudf.jar"),
          Stream.of(Path.of("target/lib").toFile().list())
              .filter(name -> name.endsWith(".jar") && !copyright.contains(name))
              .toList());
      assertTrue(Files.readString(docs.resolve("licences/Apache-2.0")).contains("Version 2.0"));
      Ran.of("diff", "-r", "cudf-examples", docs.resolve("cudf-examples")).succeeded();
      try (Stream<Path> files = Files.walk(docs)) {
        for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
          checkLinks(page);
        }
      }
    }
  }

  private static void checkLinks(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), page + " links to " + link.group());
      assertTrue(
          link.group(2) == null
              || Files.readAllLines(target).stream()
                  .anyMatch(
                      line ->
                          line.startsWith("#")
                              && Ascii.toLowerCase(line)
                                  .replaceAll("^#+ |[^\\w -]", "")
                                  .replace(' ', '-')
                                  .equals(link.group(2))),
          page + " links to " + link.group());
    }
  }

  @Test
  void lintianFindsNoError() throws IOException {
    Ran.require("lintian");
    Ran.of("lintian", "--fail-on", "error", Built.deb()).succeeded();
  }

  @Tag("java")
  @Test
  void firstRunsThatStartTogetherMakeOneArchive() throws IOException {
    Ran.require("flock");
    Path java = Files.createDirectories(directory.resolve("jdk/bin")).resolve("java");
    Files.writeString(
            java,
            "#!/bin/sh\necho \"$*\" >>"
                + directory
                + "/calls\nexec "
                + System.getProperty("java.home")
                + "/bin/java \"$@\"\n")
        .toFile()
        .setExecutable(true);
    Ran.of(
            Ran.builder(
                    "sh",
                    "-c",
                    "for i in 1 2 3 4; do JAVA_HOME=$PWD/jdk bin/lexcudf --version & done; wait")
                .directory(Built.unpackTarball(directory).toFile()),
            "")
        .succeeded();
    assertEquals(
        1,
        Files.readAllLines(directory.resolve("calls")).stream()
            .filter(call -> call.contains("-Xshare:dump"))
            .count());
  }

  @Tag("java")
  @Test
  void aWrongJavaHomeIsReportedAndAnotherCollectorWorks() {
    Ran ran =
        Ran.of(
                "env",
                "JAVA_HOME=/no/such",
                "LEXCUDF_JAVA_OPTS=-XX:+UseG1GC",
                Built.LAUNCHER,
                "cudf-examples/first-steps.cudf")
            .succeeded();
    assertTrue(
        ran.err().contains("JAVA_HOME is /no/such") && ran.out().contains("package: editor"),
        ran::toString);
  }
}
