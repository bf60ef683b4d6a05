package org.lexcudf;

import static com.google.common.collect.ImmutableMultiset.toImmutableMultiset;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Multiset;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexcudf.cudf.CudfOrigin;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.ecosystem.detect.Ecosystems;

class ArchitectureTest {
  /** Each top package, then those that it may use. All may use base. The root is called api. */
  private static final String LAYERS =
      """
      base:
      grammar:
      model:
      text:
      pb: text
      engine: pb
      optimize: pb engine
      criteria: model grammar
      cudf: model text grammar
      verify: model
      slice: model criteria
      project: model criteria slice pb
      lock.file: model text
      ecosystem: model criteria text cudf grammar lock.file
      solve: model criteria cudf ecosystem slice project pb optimize verify
      explain: model criteria lock.file ecosystem slice project pb engine optimize verify solve
      lock: model criteria ecosystem lock.file optimize verify solve
      operation: model criteria cudf ecosystem pb optimize solve explain lock lock.file
      report: model criteria ecosystem solve explain lock lock.file
      ecosystem.detect: model ecosystem cudf lock lock.file
      api: model criteria cudf lock.file lock ecosystem ecosystem.detect pb optimize solve explain operation report
      cli: api model criteria text cudf lock.file lock ecosystem ecosystem.detect pb optimize solve explain operation report
      """;

  /** The packages below "ecosystem" that are no ecosystem's own. */
  private static final Set<String> SEAM = Set.of("input", "naming", "support", "detect");

  /** The dialects of CUDF build on its naming. */
  private static final Map<String, String> DIALECTS = Map.of("opam", "cudf", "dose", "cudf");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.lexcudf");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
    Map<String, List<String>> allowed = new HashMap<>();
    for (String rule : LAYERS.lines().toList()) {
      List<String> words = Splitter.onPattern(":? |:").omitEmptyStrings().splitToList(rule);
      assertTrue(
          allowed.keySet().containsAll(words.subList(1, words.size())), "a cycle in " + rule);
      allowed.put(words.get(0), words);
    }
    for (Dependency use : uses()) {
      String target = layerOf(use.getTargetClass());
      assertTrue(
          target.equals("base") || allowed.get(layerOf(use.getOriginClass())).contains(target),
          use.getDescription());
    }
  }

  /** The list of ecosystems makes their readers, and so names those. */
  @Test
  void nothingOutsideAnEcosystemKnowsItsTypes() {
    for (Dependency use : uses()) {
      String owner = ecosystemOf(use.getTargetClass());
      String user = ecosystemOf(use.getOriginClass());
      assertTrue(
          owner.isEmpty()
              || owner.equals(user)
              || owner.equals(DIALECTS.get(user))
              || use.getOriginClass().isEquivalentTo(Ecosystems.class),
          use.getDescription());
    }
  }

  @Test
  void noFolderButTheApiHasMoreThanSixteenFiles() throws IOException {
    for (String root : List.of("src/main/java", "src/test/java", "misc-benchmarks", "docs")) {
      try (Stream<Path> paths = Files.walk(Path.of(root))) {
        Multiset<Path> folders =
            paths.filter(Files::isRegularFile).map(Path::getParent).collect(toImmutableMultiset());
        assertEquals(
            List.of(),
            folders.elementSet().stream()
                .filter(
                    folder ->
                        folders.count(folder) > 16 && !folder.endsWith("main/java/org/lexcudf"))
                .toList());
      }
    }
  }

  @Test
  void theApisSignaturesNameOnlyTheJdkAndTheApi() {
    Pattern foreign = Pattern.compile("\\b(com|picocli|org(?!\\.lexcudf\\.[A-Z]))\\.");
    for (JavaClass type : CLASSES) {
      if (layerOf(type).equals("api")
          && type.getModifiers().contains(JavaModifier.PUBLIC)
          && !type.isEquivalentTo(Questions.class)) {
        Stream.<Executable>concat(
                Stream.of(type.reflect().getConstructors()), Stream.of(type.reflect().getMethods()))
            .map(Executable::toGenericString)
            .forEach(signature -> assertFalse(foreign.matcher(signature).find(), signature));
      }
    }
  }

  private static List<Dependency> uses() {
    return CLASSES.stream()
        .flatMap(origin -> origin.getDirectDependenciesFromSelf().stream())
        .filter(use -> use.getTargetClass().getPackageName().startsWith("org.lexcudf"))
        .toList();
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lexcudf.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("sun.misc", "picocli")
        .check(CLASSES);
  }

  @Test
  void threadsStartInOnePlace() {
    noClasses()
        .that()
        .haveNameNotMatching("org\\.lexcudf\\.base\\.work\\.Job.*")
        .should()
        .callCodeUnitWhere(
            DescribedPredicate.describe("a thread is started", ArchitectureTest::startsAThread))
        .check(CLASSES);
  }

  private static boolean startsAThread(JavaCall<?> call) {
    JavaClass owner = call.getTargetOwner();
    return (owner.isAssignableTo(Thread.class)
            && List.of("<init>", "start").contains(call.getName()))
        || call.getName().startsWith("parallel")
        || owner.getSimpleName().matches("StreamSupport|Executors|ForkJoinPool|Timer")
        || call.getName().endsWith("Async");
  }

  @Test
  void onlyCudfsOwnCodeKnowsItems() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.lexcudf.cudf..", "org.lexcudf.ecosystem.cudf")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Item.class, Formula.class, CudfPackages.class, CudfOrigin.class)
        .check(CLASSES);
  }

  @Test
  void explanationsHoldNoText() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("org.lexcudf.explain..")
        .should()
        .notHaveRawType(String.class)
        .check(CLASSES);
  }

  private static String layerOf(JavaClass type) {
    String name = type.getPackageName().replaceFirst("org\\.lexcudf\\.?", "");
    return name.isEmpty()
        ? "api"
        : name.replaceFirst("^(lock\\.file|ecosystem\\.detect|\\w+).*", "$1");
  }

  /** It is empty for a type that is no ecosystem's own. */
  private static String ecosystemOf(JavaClass type) {
    List<String> parts = Splitter.on('.').splitToList(type.getPackageName());
    return parts.size() > 3 && parts.get(2).equals("ecosystem") && !SEAM.contains(parts.get(3))
        ? parts.get(3)
        : "";
  }
}
