package org.lexcudf;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lexcudf.cudf.CudfOrigin;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;

class ArchitectureTest {
  /** Each package, then those that it may use. All may use base. The root is called api. */
  private static final String RULES =
      """
      base:
      grammar:
      model:
      text:
      criteria: model grammar
      cudf: model text grammar
      verify: model
      slice: model criteria
      pb:
      pb.encode: pb
      pb.format: pb pb.encode text
      project: slice pb model criteria
      engine: pb
      optimize.kernel: pb
      optimize.core: optimize.kernel engine pb pb.encode
      optimize.optima: engine pb
      optimize.multi: optimize.optima optimize.core engine pb pb.encode
      optimize.local: optimize.core optimize.multi engine pb
      optimize.external: optimize.core engine pb pb.encode pb.format
      optimize.linear: optimize.core engine pb
      optimize: optimize.optima optimize.linear optimize.core optimize.multi optimize.local optimize.external engine pb
      lock.file: model text
      ecosystem: model criteria text cudf grammar lock.file
      solve: model criteria cudf ecosystem slice project pb pb.format optimize optimize.core optimize.multi optimize.optima verify
      explain: model criteria lock.file ecosystem slice project pb engine optimize verify solve
      lock: model criteria ecosystem lock.file optimize verify solve
      operation: model criteria cudf ecosystem pb pb.format optimize optimize.core optimize.multi optimize.optima \
      solve explain lock lock.file
      ecosystem.cudf: ecosystem model cudf lock.file
      ecosystem.opam: ecosystem ecosystem.cudf model criteria cudf
      ecosystem.dose: ecosystem ecosystem.cudf model cudf
      ecosystem.debian.control: ecosystem model text
      ecosystem.debian.archive: ecosystem.debian.control ecosystem model cudf lock.file
      ecosystem.debian.source: ecosystem.debian.archive ecosystem.debian.control ecosystem model
      ecosystem.debian.settings: ecosystem.debian.archive ecosystem.debian.control ecosystem text lock.file
      ecosystem.debian.lists: ecosystem.debian.settings ecosystem.debian.source ecosystem.debian.archive \
      ecosystem.debian.control ecosystem model text lock.file
      ecosystem.debian.policy: ecosystem.debian.settings ecosystem.debian.archive ecosystem.debian.control \
      ecosystem model criteria lock.file
      ecosystem.debian.edsp: ecosystem.debian.policy ecosystem.debian.settings ecosystem.debian.archive \
      ecosystem.debian.control ecosystem model
      ecosystem.debian: ecosystem.debian.edsp ecosystem.debian.policy ecosystem.debian.settings \
      ecosystem.debian.lists ecosystem.debian.source ecosystem.debian.archive ecosystem.debian.control ecosystem model lock.file
      ecosystem.p2.expression:
      ecosystem.p2.metadata: ecosystem.p2.expression ecosystem model text lock.file
      ecosystem.p2.rules: ecosystem.p2.metadata ecosystem.p2.expression ecosystem model lock.file
      ecosystem.p2.policy: ecosystem.p2.rules ecosystem.p2.metadata ecosystem.p2.expression ecosystem model criteria lock.file
      ecosystem.p2: ecosystem.p2.policy ecosystem.p2.rules ecosystem.p2.metadata ecosystem.p2.expression ecosystem model lock.file
      ecosystem.registry: ecosystem model criteria
      ecosystem.detect: model ecosystem ecosystem.cudf ecosystem.opam ecosystem.dose ecosystem.debian ecosystem.p2 cudf lock lock.file
      report.text: model criteria solve explain lock lock.file ecosystem ecosystem.debian.archive ecosystem.debian.policy \
      ecosystem.p2.rules ecosystem.p2.metadata ecosystem.p2.expression
      report.json: report.text model criteria cudf solve explain ecosystem
      report.picture: report.text model criteria solve explain ecosystem
      report: report.text report.json report.picture solve explain lock.file
      api: lock.file lock operation optimize.multi optimize model criteria cudf solve explain report report.text ecosystem ecosystem.detect \
      ecosystem.registry pb pb.format
      cli: lock.file lock operation ecosystem ecosystem.cudf ecosystem.detect ecosystem.debian.edsp ecosystem.debian.settings pb pb.format \
      optimize optimize.multi explain report report.text model text criteria cudf solve
      """;

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.lexcudf");

  @Test
  void packagesDependOneWay() {
    Map<String, List<String>> allowed = new HashMap<>();
    for (String rule : RULES.lines().toList()) {
      List<String> words =
          List.of(rule.split(":? |:", -1)).stream().filter(word -> !word.isEmpty()).toList();
      assertTrue(
          allowed.keySet().containsAll(words.subList(1, words.size())), "a cycle in " + rule);
      allowed.put(words.get(0), words);
    }
    for (JavaClass origin : CLASSES) {
      origin.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith("org.lexcudf"))
          .forEach(
              use -> {
                String target = shortName(use.getTargetClass());
                assertTrue(
                    target.equals("base") || allowed.get(shortName(origin)).contains(target),
                    use.getDescription());
              });
    }
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lexcudf.cli")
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
        .haveNameNotMatching("org\\.lexcudf\\.base\\.Job.*")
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
  void onlyCudfsOwnCodeAndTheReleasedApiKnowItems() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.lexcudf", "org.lexcudf.cudf", "org.lexcudf.ecosystem.cudf")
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
        .resideInAPackage("org.lexcudf.explain")
        .should()
        .notHaveRawType(String.class)
        .check(CLASSES);
  }

  private static String shortName(JavaClass type) {
    String name = type.getPackageName();
    return name.equals("org.lexcudf") ? "api" : name.substring("org.lexcudf.".length());
  }
}
