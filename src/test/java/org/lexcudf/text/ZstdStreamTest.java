package org.lexcudf.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.base.InputException;
import org.lexcudf.testing.Ran;

class ZstdStreamTest {
  private static final byte[] SKIPPABLE = {0x5a, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 7, 7};

  @TempDir Path directory;

  private byte[] packed(String command, byte[] content) throws IOException {
    Ran.require("zstd", "pzstd", "lz4");
    Path plain = Files.write(directory.resolve("plain"), content);
    Path packed = directory.resolve("packed");
    Ran.of("sh", "-c", command + " > \"$1\"", plain, packed).succeeded();
    return Files.readAllBytes(packed);
  }

  private static byte[] unpacked(byte[] archive) throws IOException {
    return Decoder.unpack(new ByteArrayInputStream(archive), "in").readAllBytes();
  }

  /** Its end repeats its start, which lies further back than the library's stream can look. */
  private static byte[] farRepeat() {
    byte[] start = new byte[1 << 20];
    new Random(1).nextBytes(start);
    return Bytes.concat(
        start, new byte[9 << 20], "some text\n".repeat(9999).getBytes(UTF_8), start);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zstd -c \"$0\"",
        "zstd --no-check < \"$0\"",
        "zstd --long -c \"$0\"",
        "zstd --long=24 < \"$0\"",
        "zstd --long=31 < \"$0\"",
        "pzstd -1 -c \"$0\""
      })
  void readsWhatTheToolsWriteAndRefusesItIfCutShort(String command) throws IOException {
    for (byte[] content : List.of(new byte[0], "a\n".repeat(200).getBytes(UTF_8), farRepeat())) {
      assertArrayEquals(content, unpacked(packed(command, content)));
    }
    byte[] archive = packed(command, farRepeat());
    for (int length : List.of(5, archive.length / 2, archive.length - 1)) {
      Exception refusal =
          assertThrows(Exception.class, () -> unpacked(Arrays.copyOf(archive, length)));
      String message =
          refusal instanceof IOException e ? Decoder.describe(e) : refusal.getMessage();
      assertTrue(message.contains("cut short"), message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "zstd --long", "lz4"})
  void skippableFramesMayStandAnywhere(String tool) throws IOException {
    byte[] frame = packed(tool + " < \"$0\"", "text\n".getBytes(UTF_8));
    assertEquals(
        "text\ntext\n",
        new String(
            unpacked(Bytes.concat(SKIPPABLE, SKIPPABLE, frame, SKIPPABLE, frame, SKIPPABLE)),
            UTF_8));
  }

  @Test
  void damageInALongWindowIsFound() throws IOException {
    byte[] archive = packed("zstd --long < \"$0\"", farRepeat());
    archive[archive.length / 2]++;
    String message = assertThrows(InputException.class, () -> unpacked(archive)).getMessage();
    assertTrue(message.contains("damaged"), message);
  }

  @Test
  void aBombWithALongWindowMeetsTheLimit() throws IOException {
    byte[] archive = packed("head -c 140000000 /dev/zero | zstd --long", new byte[0]);
    String message = assertThrows(InputException.class, () -> unpacked(archive)).getMessage();
    assertTrue(message.contains("limit of 128 MiB"), message);
  }
}
