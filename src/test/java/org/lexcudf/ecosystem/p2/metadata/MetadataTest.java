package org.lexcudf.ecosystem.p2.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.InvalidInputException;
import org.lexcudf.PackageVersion;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;

/** The files of p2, and the requirements that random sites do not have. */
class MetadataTest {
  @TempDir Path directory;

  private static String unit(String id, String provided, String body) {
    return "<unit id='%s' version='1'><provides><provided namespace='%s' name='%s' version='1'/>%s</provides>%s</unit>\n"
        .formatted(id, Capability.UNIT, id, provided, body);
  }

  private static String repository(String... units) {
    return "<?xml version='1.0'?>\n<repository><units>\n"
        + String.join("", units)
        + "</units></repository>";
  }

  private static String composite(String properties, String... children) {
    return Arrays.stream(children)
        .map("<child location='%s'/>"::formatted)
        .collect(
            Collectors.joining(
                "",
                "<repository><properties>" + properties + "</properties><children>",
                "</children></repository>"));
  }

  private static String plan(CudfProblem problem, String id) {
    return Solver.create()
        .solve(problem.ask(Wishes.none().install(id)))
        .best()
        .map(
            solution ->
                solution.installation().stream()
                    .map(PackageVersion::name)
                    .collect(Collectors.joining(" ")))
        .orElse("none");
  }

  private static String refusal(Runnable reading) {
    return assertThrows(InvalidInputException.class, reading::run).getMessage();
  }

  private String refusalOfDirectory() {
    return assertThrows(InvalidInputException.class, () -> CudfProblem.read(directory))
        .getMessage();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      <requires><requiredProperties namespace='ee' match='(&amp;(ee=Java)(version=17))'/></requires> # a jre
      <requires><requiredProperties namespace='ee' match='(&amp;(tags=y)(bits>=9))'/></requires>     # a jre
      <requires><requiredProperties namespace='ee' match='(tags=z)'/></requires>                     # none
      <requires><required match="id == 'jre' &amp;&amp; version >= '1'"/></requires>                 # a jre
      <requires><required match="!providedCapabilities.all(c | c.namespace != 'ee')"/></requires>    # a jre
      <hostRequirements><required namespace='ee' name='Java' range='18'/></hostRequirements>         # none
      <metaRequirements><required namespace='ee' name='Java'/></metaRequirements>                    # a jre
      <filter>(ORG.eclipse.update.install.features=true)</filter>                                    # a
      <filter>(org.eclipse.update.install.features=TRUE)</filter>                                    # none
      <changes/><lifeCycle><required namespace='ee' name='Java'/></lifeCycle>                        # none
      <changes><change><to><required namespace='ee' name='Java'/></to></change></changes>            # a jre
      """)
  void requirementsMeanWhatP2Means(String body, String expected) {
    String jre =
        unit(
            "jre",
            "<provided namespace='ee' name='Java' version='17'><properties><property name='tags' value='x, y' type='List'/>"
                + "<property name='bits' value='64' type='Long'/></properties></provided>",
            "");
    assertEquals(expected, plan(CudfProblem.parse(repository(jre, unit("a", "", body))), "a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      <requires><required match='latest()'/></requires>                    # text:3: cannot evaluate the match expression "latest()"
      <filter>(a=b</filter>                                                # text:3: cannot evaluate the filter
      <requires><required namespace='n'/></requires>                       # text:3: <required> lacks the attribute "name"
      <requires><required match='id == "b"' max='x'/></requires>           # text:3: "x" is no number
      <requires>                                                           # text:3: malformed XML
      <filter>&outside;</filter>                                           # text:3:
      """)
  void faultsAreNamedWithTheirLine(String body, String expected) {
    String message = refusal(() -> CudfProblem.parse(repository(unit("a", "", body))));
    assertTrue(message.startsWith(expected), message);
  }

  @Test
  void noEntityIsFetched() throws IOException {
    Path secret = write("secret", "(a=b)");
    String xml =
        repository(unit("a", "", "<filter>&e;</filter>"))
            .replace(
                "<repository>",
                "<!DOCTYPE repository [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><repository>");
    assertFalse(refusal(() -> CudfProblem.parse(xml)).contains("(a=b)"));
    assertTrue(
        refusal(() -> CudfProblem.parse(repository(unit("a", "", "<x>".repeat(200)))))
            .contains("nested"));
  }

  @Test
  void aCompositeIsTheUnionOfItsLocalChildren() throws IOException {
    write(
        "one site/content.xml",
        repository(
            unit(
                "a",
                "",
                "<requires><required namespace='" + Capability.UNIT + "' name='b'/></requires>")));
    Files.createDirectories(directory.resolve("two"));
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(directory.resolve("two/content.jar")))) {
      jar.putNextEntry(new ZipEntry("content.xml"));
      jar.write(repository(unit("b", "", "")).getBytes(UTF_8));
    }
    write(
        "compositeContent.xml",
        composite("", "one%20site", directory.resolve("two").toUri().toString(), ".", "gone"));
    CudfProblem problem = CudfProblem.read(directory);
    assertEquals("a b", plan(problem, "a"));
    assertTrue(Iterables.getOnlyElement(problem.warnings()).contains("\"gone\""));

    write(
        "compositeContent.xml",
        composite("<property name='p2.atomic.composite.loading' value='true'/>", "two", "gone"));
    assertTrue(refusalOfDirectory().contains("gone"));
    write("compositeContent.xml", composite("", "inner"));
    write("inner/compositeContent.xml", composite("", "https://example.invalid/site"));
    assertTrue(
        refusalOfDirectory().matches(".*\"https://example.invalid/site\" of .* is remote.*"));
  }

  @Test
  void theIndexChoosesAmongFiles() throws IOException {
    write("content.xml", repository(unit("a", "", "")));
    write("compositeContent.xml", composite(""));
    assertEquals(1, CudfProblem.read(directory).packages().size());
    write("p2.index", "metadata.repository.factory.order=compositeContent.xml,\\!");
    assertEquals(0, CudfProblem.read(directory).packages().size());
  }

  @Test
  void aCriterionFindsAPropertyInAnyLetterCase() {
    String grouped = "<properties><property name='maven-groupId' value='org.x'/></properties>";
    CudfProblem asked =
        CudfProblem.parse(repository(unit("a", "", grouped))).ask(Wishes.none().install("a"));
    Solver solver = Solver.create().withCriteria("-count(solution,maven-groupId:=/org.x/)");
    assertEquals(
        BigInteger.ONE, solver.solve(asked).best().orElseThrow().measures().get(0).value());
  }

  @Test
  void aSlashWithoutAVersionIsRefused() {
    CudfProblem problem = CudfProblem.parse(repository(unit("a", "", "")));
    assertEquals("a version or a range has to follow \"a/\"", refusal(() -> plan(problem, "a/")));
  }

  @Test
  void rootsLastFromOneProblemToTheNext() {
    CudfProblem asked =
        CudfProblem.parse(repository(unit("a", "", ""), unit("b", "", "")))
            .ask(Wishes.none().install("a"));
    CudfProblem next = asked.after(Solver.create().solve(asked).best().orElseThrow());
    assertEquals("a b", plan(next, "b"));
    assertEquals(
        List.of(),
        Solver.create()
            .solve(next.ask(Wishes.none().remove("a")))
            .best()
            .orElseThrow()
            .installation());
  }

  @Test
  void theCheckSpeaksOfP2sRules() {
    CudfProblem problem =
        CudfProblem.parse(
            repository(
                unit(
                    "a",
                    "",
                    "<requires><required namespace='java.package' name='x' range='[1,2)'/></requires>")));
    assertEquals(
        List.of("a 1.0.0 requires Java package x [1.0.0,2.0.0), but nothing installed matches it"),
        Solver.create().check(problem, "package: a\nversion: 1\ninstalled: true\n").faults());
  }

  @Test
  void anOptionalRootIsNotSaidToBeManual() {
    CudfProblem asked =
        CudfProblem.parse(repository(unit("a", "", ""))).ask(Wishes.none().optional("a"));
    String why =
        Solver.create()
            .why(asked.after(Solver.create().solve(asked).best().orElseThrow()), "a")
            .toString();
    assertTrue(
        why.contains("a is wanted if the criteria can have it") && !why.contains("manually"), why);
  }
}
