package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what a program that was compiled against a release relies on. */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/api.txt");
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

  @Test
  void everyReleasedSignatureIsStillThere() throws IOException {
    Set<String> now = signatures();
    if (System.getProperty("released", "").equals("extend")) {
      Set<String> all = new TreeSet<>(now);
      all.addAll(Files.readAllLines(RELEASED));
      Files.write(RELEASED, all);
    }
    List<String> released = Files.readAllLines(RELEASED);
    assertTrue(released.size() > 100);
    assertEquals(List.of(), released.stream().filter(line -> !now.contains(line)).toList());
  }

  @Test
  void signaturesNameOnlyTheJdkAndTheApi() {
    Pattern foreign = Pattern.compile("\\b(com|picocli|org(?!\\.lexcudf\\.[A-Z]))\\.");
    assertEquals(List.of(), signatures().stream().filter(foreign.asPredicate()).toList());
  }

  private static Set<String> signatures() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.lexcudf")) {
      if (type.getPackageName().equals("org.lexcudf") && isVisible(type.reflect())) {
        describe(type.reflect(), lines);
      }
    }
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || ((type.getModifiers() & VISIBLE) != 0 && isVisible(type.getEnclosingClass()));
  }

  /** Closed lists stand on one line, since adding to one breaks a switch or a pattern. */
  private static void describe(Class<?> type, Set<String> lines) {
    String name = type.getName();
    lines.add(
        Modifier.toString(type.getModifiers())
            + " "
            + name
            + " extends "
            + type.getGenericSuperclass());
    for (java.lang.reflect.Type parent : type.getGenericInterfaces()) {
      lines.add(name + " implements " + parent);
    }
    if (type.isEnum()) {
      lines.add(name + " has exactly " + Arrays.toString(type.getEnumConstants()));
    } else if (type.isSealed()) {
      lines.add(name + " has exactly " + Arrays.toString(type.getPermittedSubclasses()));
    } else if (type.isRecord()) {
      lines.add(name + " has exactly " + Arrays.toString(type.getRecordComponents()));
    }
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
        .forEach(member -> lines.add(member.toGenericString().replace("final ", "")));
    Stream.of(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
  }
}
