package org.lexcudf;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package, then those that it may use. All may use base. The root is called api. */
  private static final String RULES =
      """
      base:
      grammar:
      model:
      text: model
      criteria: model grammar
      cudf: model text grammar
      verify: model
      slice: model criteria
      pb:
      pb.encode: pb
      pb.format: pb pb.encode
      project: slice pb model criteria
      engine: pb
      optimize.core: engine pb pb.encode
      optimize.multi: optimize.core engine pb pb.encode
      optimize.local: optimize.core optimize.multi engine pb
      optimize.external: optimize.core engine pb pb.encode pb.format
      optimize.linear: optimize.core engine pb
      optimize: optimize.linear optimize.core optimize.multi optimize.local optimize.external engine pb
      solve: model criteria slice project pb pb.format optimize optimize.core optimize.multi verify
      explain: model criteria slice project pb engine optimize verify solve
      ecosystem: model text cudf grammar
      ecosystem.cudf: ecosystem model criteria
      ecosystem.opam: ecosystem ecosystem.cudf model
      ecosystem.debian: ecosystem ecosystem.cudf model text cudf criteria
            ecosystem.p2: ecosystem model text cudf
      ecosystem.detect: ecosystem ecosystem.p2 ecosystem.cudf ecosystem.opam ecosystem.debian model text cudf
      report: model criteria solve explain ecosystem
      operation: model criteria optimize solve verify explain ecosystem report cudf
      api: operation optimize.multi optimize model criteria cudf solve explain report ecosystem ecosystem.detect
      cli: operation ecosystem ecosystem.detect ecosystem.debian pb pb.format optimize optimize.core \
      optimize.multi explain report model text criteria cudf verify solve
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
