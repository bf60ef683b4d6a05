package org.lexcudf.ecosystem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.testing.Ran;

class DpkgOrderTest {
  private static final List<String> PIECES =
      List.of(
          "0",
          "1",
          "2",
          "10",
          "09",
          "99999999999999999999",
          ".",
          "+",
          "~",
          "a",
          "Z",
          "b1",
          "-1",
          "-0");

  @Test
  void ordersAsDpkgDoes() {
    Ran.require("dpkg");
    Random random = new Random(1);
    List<String> versions =
        Stream.generate(
                () ->
                    List.of("", "", "", "0:", "1:", "10:").get(random.nextInt(6))
                        + random.nextInt(2)
                        + random
                            .ints(random.nextInt(4), 0, PIECES.size())
                            .mapToObj(PIECES::get)
                            .collect(Collectors.joining()))
            .limit(500)
            .sorted(DpkgOrder::compare)
            .toList();
    // dpkg's order is transitive, so agreeing on all neighbours is agreeing on all pairs.
    StringBuilder script = new StringBuilder();
    for (int i = 1; i < versions.size(); i++) {
      String pair =
          "'"
              + versions.get(i - 1)
              + "' "
              + (DpkgOrder.compare(versions.get(i - 1), versions.get(i)) == 0 ? "eq" : "lt")
              + " '"
              + versions.get(i)
              + "'";
      script.append("dpkg --compare-versions " + pair + " || echo " + pair + "\n");
    }
    assertTrue(script.toString().contains(" eq "));
    assertEquals(new Ran(0, "", ""), Ran.of(Ran.builder("sh"), script.toString()));
  }
}
