package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Manual;
import org.lexcudf.testing.Ran;

/** Types each console example of the manual into bash, and compares what it prints. */
class ManualIT {
  /** A comment before a block says what it needs besides our own files, so it cannot be run. */
  private static final Pattern BLOCK = Pattern.compile("(?s)(?<!-->\n)```console\n(.*?)```");

  private static final Pattern CALL = Pattern.compile("(?ms)^\\$ ([^\n]*)\n(.*?)(?=^\\$ |\\z)");
  private static final String ANY_OUTPUT = "...";

  @TempDir Path directory;

  /** The examples write files, so they run beside links to the checkout's directories. */
  @TestFactory
  Stream<DynamicTest> theExamplesHoldInACheckout() throws IOException {
    List<String> shared = List.of("bin", "cudf-examples", "target");
    for (String name : shared) {
      Files.createSymbolicLink(directory.resolve(name), Path.of(name).toAbsolutePath());
    }
    // JUnit would warn of links that are left.
    return examples()
        .onClose(() -> shared.forEach(name -> directory.resolve(name).toFile().delete()));
  }

  @TestFactory
  Stream<DynamicTest> theExamplesHoldInTheTarball() throws IOException {
    Built.unpackTarball(directory);
    if (Built.IS_NATIVE) {
      // The guide for Java needs the jars, which the native tarball does not have.
      Ran.of("cp", "-r", "target/lib", directory).succeeded();
    }
    return examples();
  }

  private Stream<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : Manual.pages()) {
      if (BLOCK.matcher(Files.readString(page)).find()) {
        tests.add(DynamicTest.dynamicTest(page.toString(), () -> replay(page)));
      }
    }
    assertTrue(tests.size() > 10);
    return tests.stream();
  }

  private void replay(Path page) throws IOException {
    Manual.saveClasses(page, directory);
    String text = Files.readString(page);
    String actual =
        BLOCK
            .matcher(text)
            .replaceAll(
                block -> Matcher.quoteReplacement("```console\n" + replay(block.group(1)) + "```"));
    if (System.getProperty("snapshots", "").equals("update")) {
      Files.writeString(page, actual);
    }
    assertEquals(Files.readString(page), actual);
  }

  /** The block as it really is. Output that fits what is shown is left as it is shown. */
  private String replay(String block) {
    return CALL.matcher(block)
        .results()
        .map(
            call -> {
              String output = run(call.group(1));
              return "$ "
                  + call.group(1)
                  + "\n"
                  + (fits(output, call.group(2)) ? call.group(2) : output);
            })
        .collect(Collectors.joining());
  }

  private String run(String line) {
    ProcessBuilder bash =
        Ran.builder("bash", "-c", "exec 2>&1; " + line).directory(directory.toFile());
    String jdk = System.getProperty("java.home") + "/bin";
    bash.environment()
        .put("PATH", directory.resolve("bin") + ":" + jdk + ":" + System.getenv("PATH"));
    bash.environment().put("LC_ALL", "C.UTF-8");
    return Ran.of(bash, "").out();
  }

  private static boolean fits(String output, String shown) {
    return output.matches(
        shown
            .lines()
            .map(line -> line.equals(ANY_OUTPUT) ? "(?s:.*)" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining()));
  }

  @Test
  void onlyExamplesThatNeedOtherFilesAreLeftOut() throws IOException {
    for (Path page : Manual.pages()) {
      Pattern.compile("(?s)-->\n```console\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> assertTrue(block.group(1).contains(" /var/"), block.group()));
    }
  }

  @Test
  void onlyThePagesThatExplainOurInnerWordsUseThem() throws IOException {
    List<String> explaining = List.of("architecture.md", "performance.md", "p2.md");
    Pattern inner = Pattern.compile("(?i)\\bslic(e|ing)|\\bproject(ion|ing)|ideal point");
    for (Path page : Manual.pages()) {
      if (!explaining.contains(page.getFileName().toString())) {
        assertFalse(inner.matcher(Files.readString(page)).find(), page.toString());
      }
    }
  }
}
