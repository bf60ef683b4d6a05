package org.lexcudf.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.model.request.Problem;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.format.OpbWriter;
import org.lexcudf.pb.format.WcnfWriter;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;

/** A problem's projection as a file for other solvers, with the map from variables to packages. */
public final class Export {
  private final Projection projection;
  private final WeightedSum objective;
  private final List<String> comments = new ArrayList<>();

  /** The levels are joined into one objective, each weighted above all those below it. */
  public Export(Task task) {
    Problem problem = task.problem();
    Criteria criteria = task.criteria();
    StopSignal stop = task.stop();
    if (!criteria.isPlain()) {
      throw new InputException(
          "a balance such as leximax or tchebycheff has no linear objective to encode");
    }
    Slice slice = Slicer.slice(problem, criteria, stop);
    projection = Projection.of(slice, criteria, stop);
    List<WeightedSum> levels = projection.costs().stream().map(costs -> costs.get(0)).toList();
    List<BigInteger> weights = WeightedSum.rankWeights(levels);
    objective = WeightedSum.combine(levels, weights);
    for (int i = 0; i < levels.size(); i++) {
      for (Term term : criteria.levels().get(i).terms()) {
        BigInteger weight = weights.get(i).multiply(term.factor());
        comments.add("criterion " + term.name() + " has the weight " + weight);
      }
    }
    for (int index = 0; index < slice.size(); index++) {
      int pkg = slice.packageAt(index);
      int variable = Lit.variable(projection.literalOf(pkg));
      comments.add("var " + variable + " = " + CudfSpelling.of(problem.universe(), pkg));
    }
  }

  public String opb() {
    return OpbWriter.write(projection.pb(), objective, comments);
  }

  public String wcnf() {
    return WcnfWriter.write(projection.pb(), objective, comments);
  }
}
