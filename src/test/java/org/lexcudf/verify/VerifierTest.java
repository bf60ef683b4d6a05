package org.lexcudf.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.model.Problem;
import org.lexcudf.testing.Documents;

class VerifierTest {
  @Test
  void findsTheFaultsInBothHalvesOfALargeInstallation() {
    String packages =
        IntStream.range(0, 12_000)
            .mapToObj(
                i -> "p" + i + " 1; installed: true" + (i % 11_999 == 0 ? "; depends: gone" : ""))
            .collect(Collectors.joining(" / "));
    Problem problem = Documents.problem(Documents.text(packages + " / request: r"));
    assertEquals(
        List.of(
            "p0 1 depends on gone, but nothing installed matches it",
            "p11999 1 depends on gone, but nothing installed matches it"),
        Verifier.faults(problem, problem.universe().installed()));
  }
}
