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
    Universe kept =
        request.lifted().isEmpty()
            ? universe
            : universe.withoutKeep(pkg -> request.lifts(pkg, universe.keep(pkg)));
    Problem problem = new Problem(kept, request);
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

  @Override
  public Archive archive() {
    Ecosystem unkept = ecosystem(universe.withoutKeep(pkg -> true), naming, manualMarks);
    return new Archive(new Document(unkept, Request.EMPTY), new BitSet());
  }

  @Override
  public boolean isManual(int pkg) {
    return manualMarks.entrySet().stream()
        .anyMatch(mark -> universe.field(pkg, mark.getKey()).equals(mark.getValue()));
  }
}
