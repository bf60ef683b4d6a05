package org.lexcudf.cli;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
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

/** What the options of {@code pb} make of a file's objectives. */
record PbGoals(Combination combination, List<Goal> goals) {
  /** The values of --combine. */
  enum Combination {
    LEX,
    TCHEBYCHEFF,
    LEXIMAX,
    OWR,
    FRONT
  }

  static PbGoals of(PbFile file, Arguments arguments) {
    Combination combination = arguments.choice(Flag.COMBINE, Combination.LEX);
    boolean balances = combination != Combination.LEX && combination != Combination.FRONT;
    if (arguments.has(Flag.WEIGHTS) && !balances) {
      throw new InputException("--weights needs --combine tchebycheff, leximax or owr");
    } else if (combination == Combination.LEX) {
      return new PbGoals(
          combination,
          file.objectives.stream()
              .flatMap(each -> each.levels().stream())
              .map(Goal::plain)
              .toList());
    } else if (file.objectives.isEmpty()) {
      throw new InputException("--combine needs objectives, but the file has none");
    }
    List<WeightedSum> costs = file.objectives.stream().map(PbObjective::cost).toList();
    return new PbGoals(
        combination,
        List.of(
            new Goal(
                balances ? Goal.Kind.valueOf(combination.name()) : Goal.Kind.PLAIN,
                costs,
                weights(arguments, combination, costs.size()))));
  }

  private static List<BigInteger> weights(Arguments arguments, Combination combination, int count) {
    String text = arguments.value(Flag.WEIGHTS);
    if (text == null && combination != Combination.OWR) {
      return Collections.nCopies(count, BigInteger.ONE);
    }
    List<String> words = Splitter.on(',').trimResults().splitToList(Strings.nullToEmpty(text));
    if (words.size() != count || !words.stream().allMatch(word -> word.matches("[0-9]{1,100}"))) {
      throw new InputException(
          "the file has "
              + count
              + " objectives, so --weights needs as many whole numbers, with commas between");
    }
    List<BigInteger> weights = words.stream().map(BigInteger::new).toList();
    Optional<String> fault = RankWeights.fault(weights, count);
    if (combination == Combination.OWR && fault.isPresent()) {
      throw new InputException(fault.get());
    }
    return weights;
  }
}
