package org.lexcudf.operation;

import com.google.common.base.Ascii;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.criteria.RankWeights;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.format.PbFile;
import org.lexcudf.pb.format.PbObjective;

/** A file's objectives, combined into what is optimised. */
public record PbGoals(Combination combination, List<Goal> goals) {
  /** How models compare by several objectives. */
  public enum Combination {
    LEX,
    TCHEBYCHEFF,
    LEXIMAX,
    OWR,
    FRONT;

    public boolean takesWeights() {
      return this != LEX && this != FRONT;
    }
  }

  /**
   * Without weights, those of a balance are 1.
   *
   * @throws InputException if the weights do not suit the combination or the file
   */
  public static PbGoals of(PbFile file, Combination combination, List<BigInteger> weights) {
    String word = Ascii.toLowerCase(combination.name());
    if (!weights.isEmpty() && !combination.takesWeights()) {
      throw new InputException(word + " takes no weights; tchebycheff, leximax and owr do");
    } else if (combination == Combination.LEX) {
      return new PbGoals(
          combination,
          file.objectives.stream()
              .flatMap(each -> each.levels().stream())
              .map(Goal::plain)
              .toList());
    } else if (file.objectives.isEmpty()) {
      throw new InputException(word + " needs objectives, but the file has none");
    }
    List<WeightedSum> costs = file.objectives.stream().map(PbObjective::cost).toList();
    Goal.Kind kind =
        combination.takesWeights() ? Goal.Kind.valueOf(combination.name()) : Goal.Kind.PLAIN;
    return new PbGoals(
        combination, List.of(new Goal(kind, costs, checked(weights, kind, costs.size()))));
  }

  private static List<BigInteger> checked(List<BigInteger> weights, Goal.Kind kind, int count) {
    if (kind == Goal.Kind.OWR) {
      Optional<String> fault = RankWeights.fault(weights, count);
      if (fault.isPresent()) {
        throw new InputException(fault.get());
      }
    } else if (weights.isEmpty()) {
      return Collections.nCopies(count, BigInteger.ONE);
    } else if (weights.size() != count) {
      throw new InputException(
          "there must be as many weights as objectives, " + count + ", and not " + weights.size());
    } else if (weights.stream().anyMatch(weight -> weight.signum() < 0)) {
      throw new InputException("a weight must not be negative");
    }
    return weights;
  }
}
