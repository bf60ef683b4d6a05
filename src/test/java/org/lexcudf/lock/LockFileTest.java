package org.lexcudf.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockWriter;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** The text of a lock. */
class LockFileTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/version-1.lock");

  @TempDir Path directory;

  private static Lock read(String text) {
    return Source.ofText("lock", text).readLock();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aStoredLockIsReadWhole(int version) throws IOException {
    String stored = Files.readString(RELEASED.resolveSibling("version-" + version + ".lock"));
    assertEquals(stored, LockWriter.write(read(stored)));
    assertEquals(read(stored), read("\uFEFF" + stored.replace("\n", "\r\n")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-count(solution,Package:~/^(?!lib)/)", "-count(new,Origin:=/Ubuntu/)"})
  void storedCriteriaThatAreRefusedNowCanBeReplaced(String criteria) throws IOException {
    Path list =
        ControlFiles.write(directory.resolve("Packages"), ControlFiles.stanzas("a 1", "a 2"));
    String stored =
        """
    {"formatVersion": 1, "architecture": "amd64", "request": {"install": ["a"], "criteria": "%s"},
     "packages": [{"name": "a", "version": "1", "architecture": "amd64", "dependencies": []}]}
    """;
    Path lock = Files.writeString(directory.resolve("lock"), stored.formatted(criteria));
    String refusal = run("", "lock", list, "--installed", lock).err();
    assertTrue(refusal.contains("the lock's criteria") && refusal.contains("with -c"), refusal);
    Lock mended = read(run("", "lock", list, "--installed", lock, "-c", "-new").succeeded().out());
    assertEquals("a 1", mended.packages().get(0).label());
    assertEquals(List.of("-new"), mended.recorded().get(RequestText.Part.CRITERIA));
  }

  @Test
  void textFromAListStaysText() {
    Path list =
        ControlFiles.write(
            directory.resolve("Packages"),
            ControlFiles.stanzas("a\"b\\ 1; Filename: \"},\u001b<é", "c 1; Depends: a\"b\\"));
    Lock lock = read(run("", "lock", list, "--install=c").succeeded().out());
    assertEquals("\"},\u001b<é", lock.packages().get(0).download().file().filename());
    assertEquals("a\"b\\", lock.packages().get(1).links().dependencies().get(0).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          "formatVersion": 1,  # "formatVersion": 3,  # 2  # the format version 3, and this lexcudf reads only versions 1 to 2
          "install"            # "instal"             # 5  # "request" takes no field "instal"; did you mean "install"?
          "request"            # "reqest"             # 4  # the lock takes no field "reqest"; did you mean "request"?
          "preinstalled"       # "preinstaled"        # 49 # did you mean "preinstalled"?
          "only"               # "wish"               # 26 # "build" takes no field "wish"
          "formatVersion": 1,  # ''                   # 1  # the lock has no "formatVersion"
          "formatVersion": 1,  # "formatVersion": 1   # 3  # not well-formed JSON
          "formatVersion": 1,  # <<<<<<< HEAD         # 2  # not well-formed JSON
          "essential": true    # "essential": "yes"   # 18 # "essential" should be true or false
          "only": "arch"       # "only": "both"       # 26 # "only" should be "arch" or "indep"
          "packages"           # "package"            # 1  # the lock has no "packages"
          "version": "1.0-1",  # ''                   # 41 # an entry of "packages" has no "version"
          "version": "1.0-1",  # "version": 1.0,      # 43 # "version" should be a string
          "version": "1.0-1",  # "name": "app",       # 43 # the field "name" appears twice
          "size": 1234         # "size": -1           # 47 # "size" should be a whole number
          "version": "2"       # "version": "3"       # 59 # lib 3 is in the lock twice
          """)
  void aMalformedLockHasItsLineAndCause(String right, String wrong, int line, String cause)
      throws IOException {
    Path lock =
        ControlFiles.write(
            directory.resolve("bad.lock"), Files.readString(RELEASED).replace(right, wrong));
    Path list = ControlFiles.write(directory.resolve("Packages"), ControlFiles.stanzas("app 1"));
    for (Ran ran :
        List.of(run("", "lock", list, "--installed", lock), run("", "check", list, lock))) {
      assertTrue(
          ran.status() == 2
              && ran.err().contains("bad.lock:" + line + ":")
              && ran.err().contains(cause),
          ran::toString);
    }
  }

  @Test
  void aLockThatIsCutShortOrEndlessIsRefused() throws IOException {
    String stored = Files.readString(RELEASED).strip();
    for (int length = 1; length < stored.length(); length++) {
      String start = stored.substring(0, length);
      assertTrue(assertThrows(InputException.class, () -> read(start)).place().isPresent());
    }
    assertThrows(InputException.class, () -> read(stored + stored));
    assertThrows(InputException.class, () -> read("{\"a\":" + "[".repeat(100_000)));
  }
}
