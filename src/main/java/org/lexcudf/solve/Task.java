package org.lexcudf.solve;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.verify.Verifier;

/**
 * A document with all that it takes to solve it. Every solve is set up here.
 *
 * @param followsPolicy whether the criteria are the policy's, and so change with the request
 * @param procedure null if one solve answers the request
 */
public record Task(
    Document document,
    Criteria criteria,
    boolean followsPolicy,
    @Nullable Procedure procedure,
    SearchOptions options,
    StopSignal stop) {
  /** Null criteria stand for the policy's. They must pass {@link Criteria#check} to be solved. */
  public static Task of(
      Document document, @Nullable Criteria given, SearchOptions options, StopSignal stop) {
    Criteria criteria = given == null ? document.interpretation().criteria().usual().get() : given;
    return new Task(
        document, criteria.fittedTo(document.problem()), given == null, null, options, stop);
  }

  public Problem problem() {
    return document.problem();
  }

  /** The task for a request that was made from the document's own. */
  public Task asking(Request request) {
    return about(document.with(request));
  }

  /** The task for another document of the same files. */
  public Task about(Document asked) {
    if (procedure != null) {
      return procedure.taskFor(asked, this);
    }
    return followsPolicy
        ? of(asked, null, options, stop)
        : new Task(asked, criteria, false, null, options, stop);
  }

  /** The same task with criteria that are used just as they are. */
  public Task with(Criteria fixed) {
    return new Task(document, fixed, false, null, options, stop);
  }

  /** The same task, answered by a procedure that starts with its criteria. */
  public Task answeredBy(Procedure steps) {
    return new Task(document, criteria, false, steps, options, stop);
  }

  public Task with(SearchOptions otherOptions, StopSignal otherStop) {
    return new Task(document, criteria, followsPolicy, procedure, otherOptions, otherStop);
  }

  public SolveResult solve(SolveListener listener) {
    if (procedure != null) {
      return procedure.solve(this, listener);
    }
    SolveResult result = new Pipeline(this, listener).solve();
    if (followsPolicy && result instanceof SolveResult.Solved solved) {
      result = Safeguards.review(this, solved);
    }
    return result instanceof SolveResult.Solved solved ? swept(solved) : result;
  }

  private SolveResult.Solved swept(SolveResult.Solved solved) {
    List<Integer> unneeded = document.interpretation().upkeep().unneeded(solved.installation());
    if (unneeded.isEmpty()) {
      return solved;
    }
    BitSet members = solved.installation().toBitSet();
    unneeded.forEach(members::clear);
    Installation rest = new Installation(members);
    List<Fault> faults = Verifier.faults(problem(), rest, options.threads());
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the needed packages fail their check: " + faults.get(0));
    }
    return solved.with(rest, unneeded, unneeded);
  }
}
