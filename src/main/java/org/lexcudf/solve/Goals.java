package org.lexcudf.solve;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;

/** Criteria as the optimizer takes them. */
final class Goals {
  private Goals() {}

  static List<Goal> of(Criteria criteria, Projection projection) {
    List<Goal> goals = new ArrayList<>();
    for (int i = 0; i < criteria.levels().size(); i++) {
      goals.add(goal(criteria.levels().get(i), projection.costs().get(i)));
    }
    return goals;
  }

  private static Goal goal(Criteria.Level level, List<WeightedSum> costs) {
    List<BigInteger> weights = List.copyOf(Lists.transform(level.costs(), Criteria.Cost::weight));
    Goal.Kind kind =
        switch (level.combiner()) {
          case PLAIN -> Goal.Kind.PLAIN;
          case OWR -> Goal.Kind.OWR;
          case LEXIMAX -> Goal.Kind.LEXIMAX;
          case TCHEBYCHEFF -> Goal.Kind.TCHEBYCHEFF;
        };
    return new Goal(kind, costs, weights, level.ideal());
  }
}
