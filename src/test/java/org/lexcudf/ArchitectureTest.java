package org.lexcudf;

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
      project: slice pb model criteria
      engine: pb
      optimize: engine pb
      solve: model criteria slice project pb optimize verify
      explain: model criteria slice project pb engine optimize verify solve
      report: model criteria solve explain project
      apt: model text
      api: optimize model criteria cudf solve explain project
      cli: apt pb optimize explain report model text criteria cudf verify solve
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

  private static String shortName(JavaClass type) {
    String name = type.getPackageName();
    return name.equals("org.lexcudf") ? "api" : name.substring("org.lexcudf.".length());
  }
}
