package org.lexcudf.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.Threads;
import org.lexcudf.model.Fault;
import org.lexcudf.model.request.Problem;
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
    for (int threads = 1; threads <= 2; threads++) {
      assertEquals(
          List.of("0 gone", "11999 gone"),
          Verifier.faults(problem, problem.universe().installed(), new Threads(threads)).stream()
              .map(Fault.Unmet.class::cast)
              .map(fault -> fault.pkg() + " " + fault.dependency().text())
              .toList());
    }
  }
}
