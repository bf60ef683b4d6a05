package org.lexcudf.ecosystem;

import java.util.BitSet;
import java.util.Map;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;

/** The policy under which a request means just what it says, as in CUDF. */
public final class LiteralPolicy implements Policy {
  private final Universe universe;
  private final Naming naming;
  private final Map<String, String> manualMarks;

  private LiteralPolicy(Universe universe, Naming naming, Map<String, String> manualMarks) {
    this.universe = universe;
    this.naming = naming;
    this.manualMarks = manualMarks;
  }

  /**
   * The marks are properties, each with the value that says that a package was installed manually.
   */
  public static Ecosystem ecosystem(
      Universe universe, Naming naming, Map<String, String> manualMarks) {
    return new Ecosystem(universe, naming, new LiteralPolicy(universe, naming, manualMarks));
  }

  @Override
  public Interpretation interpret(Request request) {
    Problem problem = new Problem(request.lifted().isEmpty() ? universe : lifted(request), request);
    return new Interpretation() {
      @Override
      public Problem problem() {
        return problem;
      }

      @Override
      public Criteria criteria() {
        return Criteria.paranoid();
      }

      @Override
      public Ecosystem after(Installation solution) {
        return ecosystem(universe.with(solution), naming, manualMarks);
      }
    };
  }

  /** A package that stands for a lifted rule was never installed, so it is not removed either. */
  private Universe lifted(Request request) {
    BitSet installed = universe.installed().toBitSet();
    request.lifted().stream()
        .map(Request.Lift::pkg)
        .filter(pkg -> naming.standIn(pkg).isPresent())
        .forEach(installed::clear);
    return universe
        .withoutKeep(pkg -> request.lifts(pkg, universe.keep(pkg)))
        .with(new Installation(installed));
  }

  @Override
  public Archive archive() {
    Ecosystem unkept = ecosystem(universe.withoutKeep(pkg -> true), naming, manualMarks);
    return Archive.ofAll(new Document(unkept, Request.EMPTY), new BitSet());
  }

  @Override
  public boolean isManual(int pkg) {
    return manualMarks.entrySet().stream()
        .anyMatch(mark -> universe.field(pkg, mark.getKey()).equals(mark.getValue()));
  }
}
