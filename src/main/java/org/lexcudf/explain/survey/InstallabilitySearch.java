package org.lexcudf.explain.survey;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.PreferenceBrancher;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Problem;
import org.lexcudf.pb.Lit;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;
import org.lexcudf.solve.Task;
import org.lexcudf.verify.Verifier;

/**
 * Finds the packages that no consistent installation contains.
 *
 * <p>One engine works in rounds. A round grows one installation by every undecided package that
 * still fits, so most packages cost a few propagations and are proven by a model that they share.
 */
final class InstallabilitySearch {
  /** Only the first package of a round has to be decided; the others can wait for a later one. */
  private static final int CONFLICTS_TO_FIT_IN = 3;

  /** Plain witnesses are tried after so many rounds, and whenever that number has doubled. */
  private static final int USUAL_ROUNDS = 8;

  private InstallabilitySearch() {}

  /**
   * Those of the chosen packages that are broken. The problem has no request and no keeps. Before
   * each round, it tells how many are undecided.
   */
  static BitSet broken(Task task, BitSet chosen, IntConsumer progress) {
    Problem problem = task.problem();
    StopSignal stop = task.stop();
    Slice slice =
        chosen.cardinality() == problem.universe().size()
            ? Slicer.whole(problem, stop)
            : Slicer.around(problem, chosen, stop);
    Projection projection = Projection.of(slice, Criteria.NONE, stop);
    Engine engine = Engine.of(projection.pb(), stop);
    PreferenceBrancher brancher = PreferenceBrancher.partial(projection.pb(), projection.hints());
    BitSet broken = new BitSet();
    BitSet undecided = (BitSet) chosen.clone();
    for (int round = 1; !undecided.isEmpty(); round++) {
      progress.accept(undecided.cardinality());
      for (int pkg = undecided.nextSetBit(0); pkg >= 0; pkg = undecided.nextSetBit(pkg + 1)) {
        int literal = projection.literalOf(pkg);
        boolean first = engine.assumptionCount() == 0;
        if (first || !engine.isTrue(Lit.not(literal))) {
          Engine.Outcome outcome =
              engine.extend(literal, first ? Engine.NO_LIMIT : CONFLICTS_TO_FIT_IN, brancher);
          if (outcome == Engine.Outcome.REFUTED && engine.core().length <= 1) {
            broken.set(pkg);
            undecided.clear(pkg);
          }
        }
      }
      if (engine.assumptionCount() > 0) {
        undecided.andNot(witness(task, projection, engine));
      }
      engine.retract(0);
      broken.stream().forEach(pkg -> engine.addClause(Lit.not(projection.literalOf(pkg))));
      if (round >= USUAL_ROUNDS && Integer.bitCount(round) == 1) {
        PlainWitnesses.decide(task, undecided, broken);
      }
    }
    return broken;
  }

  /** The round's installation, checked apart from the projection. */
  private static BitSet witness(Task task, Projection projection, Engine engine) {
    Problem problem = task.problem();
    BitSet members = new BitSet();
    for (int pkg = 0; pkg < problem.universe().size(); pkg++) {
      if (engine.isTrue(projection.literalOf(pkg))) {
        members.set(pkg);
      }
    }
    List<Fault> faults =
        Verifier.faults(problem, new Installation(members), task.options().threads());
    if (!faults.isEmpty()) {
      throw new IllegalStateException("an installation fails its check: " + faults.get(0));
    }
    return members;
  }
}
