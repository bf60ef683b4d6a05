package org.lexcudf.cli.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Ran;

class ThreadLimitTest {
  private static long threadsStartedBy(String input, String call, int limit) {
    long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    Ran ran = Cli.inProcess(input, (Object[]) (call + " --threads " + limit).split(" ", -1));
    assertTrue(ran.status() <= Exit.NO, ran::toString);
    return ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - before;
  }

  @Test
  void withOneThreadNoCommandStartsAnother() {
    String list =
        IntStream.range(0, 12_000)
            .mapToObj(
                i ->
                    "Package: p"
                        + i
                        + "\nVersion: 1\nArchitecture: amd64\n"
                        + (i < 3 ? "Depends: p9\nConflicts: p9\n\n" : "\n"))
            .collect(Collectors.joining());
    Map<String, String> inputsByCall =
        Map.of(
            "installable -",
            list,
            "ties - --install p5",
            list,
            "plan cudf-examples/p2-site --repo src/test/resources/released/content.xml --install my_tool",
            "",
            "cudf-examples/criteria.cudf - trendy",
            "",
            "cudf-examples/criteria.cudf - trendy --strategy portfolio",
            "");
    inputsByCall.forEach(
        (call, input) -> {
          assertTrue(threadsStartedBy(input, call, 2) > 0, call);
          assertEquals(0, threadsStartedBy(input, call, 1), call);
        });
  }
}
