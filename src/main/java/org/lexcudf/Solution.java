package org.lexcudf;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.write.SolutionWriter;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.solve.SolveResult;

/** An installation that has been checked against the whole problem. */
public final class Solution {
  /** It names the packages. For the solution of a fix, it also has the changed request. */
  final Document document;

  private final Universe universe;
  private final SolveResult.Solved solved;
  private final List<String> warnings;

  private final Optional<Stop> stop;

  /** What its problem's wishes say of a lock to start from. */
  final RequestText lockEdit;

  Solution(
      Document document,
      RequestText lockEdit,
      SolveResult.Solved solved,
      List<String> warnings,
      Optional<Stop> stop) {
    this.lockEdit = lockEdit;
    this.stop = stop;
    this.document = document;
    this.universe = document.problem().universe();
    this.solved = solved;
    this.warnings = warnings;
  }

  /** Every package that is installed afterwards, by name and version. */
  public List<PackageInfo> packages() {
    return PackageInfo.of(document, solved.installation().sorted(universe));
  }

  /** The differences from the initial installation, sorted by name. */
  public List<PackageAction> actions() {
    return PackageAction.of(document, Change.between(universe, solved.installation()));
  }

  /** The actions of one kind. */
  public List<PackageAction> actions(PackageChange.Kind kind) {
    return actions().stream().filter(action -> action.kind() == kind).toList();
  }

  /** The {@link #packages} under their names and version numbers in CUDF, sorted by those. */
  public List<PackageVersion> installation() {
    return PackageVersion.sorted(universe, solved.installation());
  }

  /** One measure for each criterion, in their order. */
  public List<Measure> measures() {
    return Measure.of(solved.measures());
  }

  /** The degree to which it meets each {@linkplain Wishes#prefer preference}; 1 is best. */
  public List<Integer> degrees() {
    return solved.degrees();
  }

  /** Says so if a criterion measured 0 because the problem does not declare its property. */
  public List<String> warnings() {
    return warnings;
  }

  /** The installation as the command line writes it. */
  public String toCudf() {
    return SolutionWriter.solution(universe, solved.installation(), List.of());
  }

  /** What cut its search short, if anything did. */
  public Optional<Stop> stop() {
    return stop;
  }

  /** Two are equal if they have the same installation and measures. */
  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution solution
        && installation().equals(solution.installation())
        && measures().equals(solution.measures());
  }

  @Override
  public int hashCode() {
    return installation().hashCode();
  }

  @Override
  public String toString() {
    return actions() + " " + measures();
  }
}
