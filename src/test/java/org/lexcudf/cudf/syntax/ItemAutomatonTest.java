package org.lexcudf.cudf.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lexcudf.model.schema.Type;

class ItemAutomatonTest {
  /** Checks a value, and tells whether the automaton has vouched for it as a formula. */
  private static boolean isVouchedFor(String value, String nextLine) {
    byte[] text = (value + "\n" + nextLine + " ".repeat(8)).getBytes(ISO_8859_1);
    for (Type type : List.of(Type.VPKGLIST, Type.VPKGFORMULA)) {
      int end = ItemAutomaton.end(text, 0, type == Type.VPKGFORMULA);
      if (end != PlainValues.NOT_PLAIN) {
        assertEquals(PlainValues.items(text, 0, type, null), end, () -> value + " as " + type);
      }
    }
    return ItemAutomaton.end(text, 0, true) != PlainValues.NOT_PLAIN;
  }

  /** The letters stand for each kind of byte, and six of them take every step of the automaton. */
  @Test
  void itAcceptsNoShortValueThatTheFastLaneDoesNot() {
    String letters = "a10 <=!,|\u00e9";
    int vouched = 0;
    for (int number = 0; number < 1_000_000; number++) {
      StringBuilder value = new StringBuilder("a");
      for (int rest = number, i = 0; i < 6; i++, rest /= letters.length()) {
        value.append(letters.charAt(rest % letters.length()));
      }
      vouched += isVouchedFor(value.toString(), "b\n") ? 1 : 0;
    }
    assertTrue(vouched > 1000);
  }

  @Test
  void itAcceptsTheUsualValuesAndNoneThatOneByteHasSpoilt() {
    Random random = new Random(1);
    List<String> bounds = List.of("", " ", "=1", " = 20", " >= 1234567", ">3", " < 9 ", " != 5");
    for (int round = 0; round < 20_000; round++) {
      StringBuilder value = new StringBuilder();
      for (int items = random.nextInt(1, 6); items > 0; items--) {
        value.append("lib-x3a2.0+@(/)Z%", random.nextInt(8), random.nextInt(8, 18));
        value.append(bounds.get(random.nextInt(bounds.size())));
        value.append(items == 1 ? "" : List.of(",", ", ", " | ").get(random.nextInt(3)));
      }
      assertTrue(isVouchedFor(value.toString(), "a | b\n"), value::toString);
      value.setCharAt(random.nextInt(value.length()), (char) random.nextInt(33, 256));
      isVouchedFor(value.toString(), "");
    }
  }

  @Test
  void aVersionThatIsTooLongIsLeftAloneWhereverItStarts() {
    for (int name = 1; name < 20; name++) {
      assertFalse(isVouchedFor("a".repeat(name) + "=" + "1".repeat(19), ""));
    }
  }
}
