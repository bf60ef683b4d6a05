package org.lexcudf.text.stanza;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldKeysTest {
  /** All keys start alike, so every guess is at a key that differs only in length or at its end. */
  @Test
  void noGuessIsBelievedWrongly() {
    List<String> keys =
        IntStream.range(0, 70).mapToObj(i -> "k".repeat(i / 2) + (i % 2 == 0 ? "k" : "x")).toList();
    FieldKeys table = new FieldKeys(keys);
    Random random = new Random(1);
    for (int round = 0; round < 50_000; round++) {
      String key = "k".repeat(random.nextInt(37)) + "kxy".charAt(random.nextInt(3));
      boolean hasColon = random.nextInt(5) > 0;
      String line = "\n" + key + (hasColon ? ": " : " ") + "1".repeat(random.nextInt(30)) + "\n";
      assertEquals(
          hasColon ? keys.indexOf(key) : FieldKeys.UNKNOWN,
          table.at(line.getBytes(ISO_8859_1), 1, 0),
          line);
    }
  }
}
