package org.lexcudf;

import java.time.Duration;
import java.util.List;

/** The example of docs/library.md. */
final class LibraryExample {
  private LibraryExample() {}

  static List<String> describe(String item) {
    CudfProblem problem =
        CudfProblem.builder()
            .add(CudfPackage.of("editor", 1).depends("libtext >= 2"))
            .add(CudfPackage.of("libtext", 1).conflicts("libtext").installed(true))
            .add(CudfPackage.of("libtext", 2).conflicts("libtext"))
            .build(CudfRequest.empty().install(item));

    Solver solver =
        Solver.create().withCriteria("-removed,-new").withTimeout(Duration.ofSeconds(30));
    Result result = solver.solve(problem);

    if (result instanceof Result.Optimal optimal) {
      return optimal.solution().changes().stream()
          .map(change -> change.kind() + " " + change.name() + " " + change.after())
          .toList();
    }
    return List.of("no proven solution");
  }
}
