package org.lexcudf.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Ran;

/** The oracle is the real lz4. */
class Lz4StreamTest {
  @TempDir Path directory;

  /** Stretches of noise, and repeats of earlier bytes, some of which overlap themselves. */
  private static byte[] content(int size, Random random) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    for (int at = 1; at < size; at += 1 + random.nextInt(1 << random.nextInt(18))) {
      int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(17)));
      for (int end = Math.min(size, at + random.nextInt(1 << random.nextInt(18))); at < end; at++) {
        bytes[at] = bytes[at - distance];
      }
    }
    return bytes;
  }

  private byte[] packed(byte[] content, String options) throws IOException {
    Ran.require("lz4");
    Path plain = Files.write(directory.resolve("plain"), content);
    Path packed = directory.resolve("packed");
    Ran.of("sh", "-c", "lz4 " + options + " -c \"$0\" > \"$1\"", plain, packed).succeeded();
    return Files.readAllBytes(packed);
  }

  private static byte[] unpacked(byte[] packed) throws IOException {
    return new Lz4Stream(new ByteArrayInputStream(packed)).readAllBytes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1",
        "-B4",
        "-B4 -BD",
        "-9 -B5 -BD -BX",
        "-B6 --content-size",
        "-B4 -BD --no-frame-crc"
      })
  void itReadsWhatLz4Writes(String options) throws IOException {
    Random random = new Random(options.hashCode());
    for (int size : new int[] {0, 1, 100, 1 << 16, 5_000_000}) {
      byte[] content = content(size, random);
      assertArrayEquals(content, unpacked(packed(content, options)));
    }
  }

  @Test
  void framesFollowEachOtherAndSkippableOnesArePassedOver() throws IOException {
    byte[] first = content(300_000, new Random(1));
    byte[] second = content(300_000, new Random(2));
    byte[] skippable = {0x53, 0x2A, 0x4D, 0x18, 2, 0, 0, 0, 7, 7};
    assertArrayEquals(
        Bytes.concat(first, second, first),
        unpacked(
            Bytes.concat(
                packed(first, "-B4 -BD"), skippable, packed(second, "-B5"), packed(first, "-B4"))));
  }

  @Test
  void noDamageGivesOtherContent() throws IOException {
    byte[] content =
        "Package: a\nDepends: b, b, b, b, b, b, b, b\n\nPackage: b\n\n".repeat(9).getBytes(UTF_8);
    byte[] packed = packed(content, "-B4");
    for (int at = 1; at < packed.length; at++) {
      byte[] cut = Arrays.copyOf(packed, at);
      assertThrows(IOException.class, () -> unpacked(cut));
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        byte[] damaged = packed.clone();
        damaged[at] ^= (byte) (1 << bit);
        assertArrayEquals(content, unpackedOr(content, damaged));
      }
    }
  }

  private static byte[] unpackedOr(byte[] ifRefused, byte[] packed) {
    try {
      return unpacked(packed);
    } catch (IOException e) {
      return ifRefused;
    }
  }
}
