package org.lexcudf.ecosystem.p2.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.InvalidInputException;
import org.lexcudf.ProblemReader;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Ran;

/** Sites as Tycho and p2 leave them: zipped, linked, renamed and slightly wrong. */
class SiteFilesTest {
  @TempDir Path directory;

  private static String unit(String id, String version, String body) {
    return "<unit id='%s' version='%s'><provides><provided namespace='%s' name='%1$s' version='%2$s'/></provides>%s</unit>\n"
        .formatted(id, version, Capability.UNIT, body);
  }

  private static String needing(String id, String range, String body) {
    return "<requires><required namespace='%s' name='%s' range='%s'>%s</required></requires>"
        .formatted(Capability.UNIT, id, range, body);
  }

  private static String repository(String... units) {
    return "<repository><units>\n" + String.join("", units) + "</units></repository>";
  }

  private static String composite(boolean atomic, String... children) {
    return "<repository><properties><property name='p2.atomic.composite.loading' value='%s'/></properties><children><child location='%s'/></children></repository>"
        .formatted(atomic, String.join("'/><child location='", children));
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), text);
  }

  private static String installed(CudfProblem problem) {
    return Solver.create()
        .solve(problem)
        .best()
        .map(
            solution ->
                solution.installation().stream()
                    .map(pkg -> problem.describe(pkg).toString().replace(".0.0", ""))
                    .collect(Collectors.joining(", ")))
        .orElse("none");
  }

  private static String installing(CudfProblem problem, String id) {
    return installed(problem.ask(Wishes.none().install(id)));
  }

  private static Ran plan(Object... arguments) {
    return Cli.run("", Lists.asList("plan", arguments).toArray());
  }

  @Test
  void aZippedSiteIsReadByItsPathOrAddressAndAsAChild() throws IOException {
    byte[] jar = zip(Map.of("content.xml", repository(unit("a", "1", "")).getBytes(UTF_8)));
    Path flat = Files.write(directory.resolve("flat site.zip"), zip(Map.of("content.jar", jar)));
    Path nested =
        Files.write(
            directory.resolve("nested.zip"),
            zip(
                Map.of(
                    "compositeContent.xml",
                    composite(true, "one/two").getBytes(UTF_8),
                    "one/two/content.jar",
                    jar)));
    for (String address :
        List.of(
            flat.toString(),
            nested.toString(),
            flat.toUri().toString(),
            "jar:" + flat.toUri() + "!/",
            "jar:" + nested.toUri() + "!/one/two",
            "jar:" + nested.toUri() + "!/one/two/content.jar")) {
      assertTrue(plan(address, "--install=a").succeeded().out().contains("1 to install"), address);
      assertEquals(
          "a 1",
          installing(
              CudfProblem.read(write("compositeContent.xml", composite(true, address))), "a"));
    }
    try (InputStream pipe = Files.newInputStream(flat)) {
      assertEquals("a 1", installing(CudfProblem.read(pipe, "pipe"), "a"));
    }
    assertTrue(plan("jar:" + flat.toUri() + "!/gone").err().contains("no such entry"));
    assertTrue(plan(flat.toUri(), "-o", flat).err().contains("it is an input"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "rubbish", "PK\3\4 and rubbish"})
  void aDamagedJarIsNotTakenForCudf(String content) throws IOException {
    Ran ran = plan(write("content.jar", content), "--install=a");
    assertTrue(
        ran.status() == 2 && ran.err().contains("content.jar") && ran.err().contains("damaged"),
        ran::toString);
  }

  @Test
  void aLongChainOfCompositesIsFollowed() throws IOException {
    int length = 6000;
    for (int i = 0; i < length; i++) {
      write(i + "/compositeContent.xml", composite(true, "../" + (i + 1)));
    }
    write(length + "/content.xml", repository(unit("a", "1", "")));
    assertEquals("a 1", installing(CudfProblem.read(directory.resolve("0")), "a"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAdviceForARemoteChildWorks(boolean atomic) throws IOException {
    String address = "https://example.invalid/" + "long/".repeat(30);
    Path site = write("site/compositeContent.xml", composite(atomic, address));
    assertTrue(
        plan(site, "--install=a")
            .err()
            .matches("(?s).*" + address + ".*give the copy with --repo.*"));
    Ran ran =
        plan(
            site,
            "--repo",
            write("copy/content.xml", repository(unit("a", "1", ""))),
            "--install=a");
    assertTrue(ran.succeeded().err().contains(address + "\" of"), ran::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "../deps, 0, 1, 'a 1, b 1', false",
    "../deps, 0, 0, none, false",
    "../deps, 1, 1, none, false",
    "../gone, 0, 1, none, true",
    "https://example.invalid/deps, 0, 1, none, true"
  })
  void localReferencesAreFollowedAndOthersNamed(
      String address, int type, int options, String expected, boolean isNamed) throws IOException {
    write("deps/content.xml", repository(unit("b", "1", "")));
    Path site =
        write(
            "site/content.xml",
            repository(unit("a", "1", needing("b", "0", "")))
                .replace(
                    "<units>",
                    "<references><repository uri='%s' type='%d' options='%d'/></references><units>"
                        .formatted(address, type, options)));
    assertEquals(expected, installing(CudfProblem.read(site), "a"));
    assertEquals(isNamed, plan(site, "--install=a").out().contains(address));
    assertEquals(isNamed, Cli.run("", "installable", site).out().contains(address));
  }

  /** The expected plans are those of p2's own parser and planner. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      [3,2) # ``                                  # 1   # a 1, b 1     # 1
      [2    # ``                                  # 1   # a 1, b 1     # 1
      [1,1) # ``                                  # 1   # a 1, b 1     # 1
      0     # ``                                  # x.y # a 1, b 0     # 1
      0     # <filter>(&amp;(|) (|)(|))</filter>  # 1   # a 1, b 1     # 0
      """)
  void whatP2ToleratesIsTolerated(
      String range, String body, String version, String expected, int warnings) {
    CudfProblem problem =
        CudfProblem.parse(
            repository(unit("a", "1", needing("b", range, body)), unit("b", version, "")));
    assertEquals(expected, installing(problem, "a"));
    assertEquals(warnings, problem.warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      (OBJECTCLASS=x.Clock)     # a 1, b 1
      (objectClass=X.CLOCK)     # none
      (&amp;(THEME=*)(Version=1)) # a 1, b 1
      (theme=dark \\28\\2a\\29)  # a 1, b 1
      (theme=dark \\(\\*\\))     # a 1, b 1
      (theme=dark\\2a)           # none
      """)
  void aFilterIgnoresTheCaseOfKeysAndHasHexadecimalEscapes(String filter, String expected) {
    String theme =
        "<provided namespace='theme' name='dark (*)' version='1'><properties><property name='objectClass' value='x.Clock,x.Timer' type='List'/></properties></provided>";
    CudfProblem problem =
        CudfProblem.parse(
            repository(
                unit(
                    "a",
                    "1",
                    "<requires><requiredProperties namespace='theme' match='"
                        + filter
                        + "'/></requires>"),
                unit("b", "1", "").replace("</provides>", theme + "</provides>")));
    assertEquals(expected, installing(problem, "a"));
  }

  @Test
  void xml11IsReadAndItsFaultsHaveALine() {
    String xml =
        "<?xml version='1.1'?>\n"
            + repository(
                unit("a", "1", "<properties><property name='d' value='a&#x1;b'/></properties>"));
    assertEquals("a 1", installing(CudfProblem.parse(xml), "a"));
    assertTrue(refusal(xml.replace("</unit>", "")).startsWith("text:4: malformed XML: "));
  }

  private static String refusal(String xml) {
    return assertThrows(InvalidInputException.class, () -> CudfProblem.parse(xml)).getMessage();
  }

  @Test
  void whatIsPastALimitIsRefusedWithItsLine() {
    String attributes =
        IntStream.range(0, 1001).mapToObj(i -> " k" + i + "=''").collect(Collectors.joining());
    assertEquals(
        "text:2: an element here has more attributes than the limit of 1000",
        refusal(repository(unit("a", "1", "<x" + attributes + "/>"))));
    assertEquals(
        "text:2: a tag or text here is longer than the limit of 1 MiB",
        refusal(repository(unit("a", "1", "<x k='" + "9".repeat(1 << 20) + "'/>"))));
    String property =
        "<provides><provided namespace='n' name='n'><properties><property name='k' value='%s' type='%s'/></properties></provided></provides>";
    assertEquals(
        "text:2: this number is longer than the limit of 100 characters",
        refusal(repository(unit("a", "1", property.formatted("9".repeat(101), "Long")))));
    assertTrue(
        refusal(repository(unit("a", "1", property.formatted("1", "List>"))))
            .startsWith("text:2: \"List>\" is no type"));
    assertEquals(
        "a 1",
        installing(
            CudfProblem.parse(
                repository(
                    unit(
                        "a",
                        "1",
                        "<x k='" + "\"".repeat(9000) + "'>" + "'".repeat(9000) + "</x>"))),
            "a"));
  }

  @Test
  void aRootHasToProvideItsOwnIdAndVersion() {
    CudfProblem problem =
        CudfProblem.parse(
            repository(
                "<unit id='a' version='1'/>", unit("b", "2", "").replaceFirst("'2'", "'1'")));
    assertEquals("none", installing(problem, "a"));
    assertEquals("none", installing(problem, "b"));
    assertEquals("", installed(problem.ask(Wishes.none().optional("a"))));
  }

  /**
   * "old 1" is installed as a root. Each unit is an id, a version, and the id and range that it
   * updates if it says.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      old 2                            # old   # old 2
      new 2 old [0,2)                  # old   # new 2
      new 2 old [1.5,2)                # old   # old 1
      old 2 old [0,2) / old 3 old [2,3) # old   # old 2
      old 2 / new 1 old [0,9)          # old   # new 1
      old 2 / new 3 old [0,2)          # old   # old 2
      old 2 / new 3 old [0,9)          # old/2 # old 2
      """)
  void anUpgradeFollowsTheUnitsThatSayTheyUpdateIt(String units, String entry, String expected)
      throws IOException {
    for (String rule : List.of("STRICT", "OPTIONAL")) {
      CudfProblem problem = withRoot(rule, units);
      assertEquals(expected, installed(problem.ask(Wishes.none().upgrade(entry))), rule);
      if (entry.equals("old")) {
        assertEquals(expected, installed(problem.ask(Wishes.none().upgradeAll())), rule);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"STRICT", "OPTIONAL"})
  void aRootStaysIfItsSuccessorCannotBeHad(String rule) throws IOException {
    CudfProblem problem = withRoot(rule, "new 2 old [0,2)");
    assertEquals("old 1", installed(problem.ask(Wishes.none().upgradeAll().remove("new"))));
  }

  private CudfProblem withRoot(String rule, String units) throws IOException {
    String root =
        "<iusProperties><iuProperties id='old' version='1'><properties><property name='org.eclipse.equinox.p2.internal.inclusion.rules' value='%s'/></properties></iuProperties></iusProperties>"
            .formatted(rule);
    Path profile =
        write(
            "1.profile",
            "<profile><units>" + unit("old", "1", "") + "</units>" + root + "</profile>");
    Path site =
        write(
            "content.xml",
            repository(
                Stream.of(units.split(" / ", -1))
                    .map(each -> each.split(" ", -1))
                    .map(
                        words ->
                            unit(
                                words[0],
                                words[1],
                                words.length == 2
                                    ? ""
                                    : "<update id='%s' range='%s'/>".formatted(words[2], words[3])))
                    .toArray(String[]::new)));
    return ProblemReader.create().withRepository(site).read(profile);
  }

  private static String referring(String address) {
    return repository(unit("a", "1", needing("b", "0", "")))
        .replace("<units>", "<references><repository uri='" + address + "'/></references><units>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://me:secret@example.invalid/p",
        "https://me:a/secret@example.invalid/p",
        "https://me:%secret@example.invalid/p",
        "jar:https://secret@example.invalid/p!/",
        "https://example.invalid/p?token=secret"
      })
  void anAddressIsShownWithoutItsSecret(String address) throws IOException {
    for (Object input :
        List.of(
            address,
            write("child.xml", composite(false, address)),
            write("reference.xml", referring(address)))) {
      String said = plan(input, "--install=a").toString();
      assertTrue(said.contains("example.invalid/p") && !said.contains("secret"), said);
    }
  }

  @Test
  void onlyWhatP2CannotReadEitherIsLeftOut() throws IOException {
    write(
        "odd/content.xml",
        repository(unit("b", "1", "<requires><required match='properties[$0] == 1'/></requires>")));
    write("old/site.xml", "<site/>");
    write("cut/content.xml", "<repository><units>");
    for (String name : List.of("odd", "old", "cut")) {
      for (String holder : List.of(composite(false, name), referring(name))) {
        Ran ran = plan(write("holder.xml", holder));
        assertEquals(name.equals("cut") ? 0 : 2, ran.status(), ran::toString);
      }
    }
  }

  @Test
  void anAtomicCompositeThatLacksAChildIsLeftOutWhole() throws IOException {
    write("one/content.xml", repository(unit("a", "1", "")));
    write("two/content.xml", repository(unit("a", "2", "")));
    write("atomic/compositeContent.xml", composite(true, "../two", "../gone"));
    assertEquals(
        "a 1",
        installing(CudfProblem.read(write("outer.xml", composite(false, "one", "atomic"))), "a"));
    assertEquals(
        "a 2",
        installing(CudfProblem.read(write("outer.xml", composite(false, "atomic", "two"))), "a"));
  }

  @Test
  void aPreferenceBringsNothingInForARoot() {
    CudfProblem problem =
        CudfProblem.parse(
            repository(
                unit("r", "1", needing("x", "0", "").replace("range=", "greedy='false' range=")),
                unit("x", "1", "")));
    assertEquals("none", installed(problem.ask(Wishes.none().install("r").prefer("x"))));
    assertEquals("r 1, x 1", installed(problem.ask(Wishes.none().install("r", "x"))));
    assertEquals("r 1, x 1", installed(problem.ask(Wishes.none().prefer("r and x"))));
  }

  @Test
  void aNameKeepsItsLettersAtTheStartOfASentence() throws IOException {
    Path site =
        write(
            "content.xml",
            repository(
                unit("jLib", "1", ""),
                unit("jLib", "2", ""),
                unit("f", "1", needing("jLib", "[1,1]", ""))
                    .replace("<unit ", "<unit singleton='false' "),
                unit("f", "2", needing("jLib", "[2,2]", ""))
                    .replace("<unit ", "<unit singleton='false' ")));
    String out = plan(site, "--install=f/1", "--install=f/2").out();
    assertTrue(out.contains("jLib is a singleton") && !out.contains("JLib"), out);
  }
}
