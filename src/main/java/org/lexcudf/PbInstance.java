package org.lexcudf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lexcudf.InvalidInputException.translating;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.operation.PbGoals;
import org.lexcudf.pb.format.PbFile;

/**
 * Constraints on 0/1 variables with any number of objectives, from an OPB, WBO, WCNF, MCNF or
 * DIMACS file. It is immutable, and any number of threads may solve it at once.
 */
public final class PbInstance {
  /** How models compare by several objectives. */
  public enum Combination {
    /** By the first, then by the second, and so on. It is the default. */
    LEX,
    /** By the largest weighted regret, and then by the plain sum. */
    TCHEBYCHEFF,
    /** By the largest weighted value, then by the second largest, and so on. */
    LEXIMAX,
    /** By the sum of the regrets, the k-th largest times the k-th weight. */
    OWR,
    /** A model is optimal if no other beats it on one objective without losing on another. */
    FRONT
  }

  final PbFile file;
  final PbGoals goals;

  private PbInstance(PbFile file, PbGoals goals) {
    this.file = file;
    this.goals = goals;
  }

  /**
   * Reads a file, which may be compressed.
   *
   * @throws IOException if it cannot be opened
   * @throws InvalidInputException if it is malformed, or breaks off
   */
  public static PbInstance read(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return read(input, file.toString());
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the input
   * @throws InvalidInputException if it is malformed, or breaks off
   */
  public static PbInstance read(InputStream input, String name) {
    PbFile file = translating(() -> PbFile.read(input, name));
    return new PbInstance(file, PbGoals.of(file, PbGoals.Combination.LEX, List.of()));
  }

  /**
   * Reads the text of a file.
   *
   * @throws InvalidInputException if it is malformed
   */
  public static PbInstance parse(String text) {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), "text");
  }

  /**
   * The same constraints, with the objectives combined in another way. A balance has a weight for
   * each objective, by default 1; OWR needs one for each rank.
   *
   * @throws InvalidInputException if the weights do not suit
   */
  public PbInstance combining(Combination how, long... weights) {
    PbGoals.Combination combination = PbGoals.Combination.valueOf(how.name());
    List<BigInteger> factors = Arrays.stream(weights).mapToObj(BigInteger::valueOf).toList();
    return new PbInstance(file, translating(() -> PbGoals.of(file, combination, factors)));
  }

  PbInstance withUnusedVariables() {
    return new PbInstance(file.withUnusedVariables(), goals);
  }
}
