package org.lexcudf.ecosystem;

import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * How an ecosystem shows and parses its names and versions. What it shows is {@link Printable}. By
 * default, it shows packages and requirements as the files have them.
 */
public abstract class Naming {
  /**
   * A rule that the file has to write as a package.
   *
   * @param rule what people call it, such as "the switch invariant"
   * @param liftingOption the option of the ecosystem's own tool that lifts it
   */
  public record StandIn(String rule, String liftingOption) {}

  protected final Universe universe;

  protected Naming(Universe universe) {
    this.universe = universe;
  }

  /**
   * Resolves a name, perhaps with a bound on its version, which is compared in the ecosystem's
   * order and need not be a version that exists.
   *
   * @throws InputException if it is malformed, or nothing has or provides the name
   */
  public abstract Requirement parse(String text);

  /**
   * The existing names that are spelled most like one of {@link Origin#names}, the nearest first.
   */
  public abstract List<String> nearestNames(String absent);

  /** An existing name that is the same as an absent one, but for how the file spells it. */
  public Optional<String> respelled(String absent) {
    return Optional.empty();
  }

  public String name(int pkg) {
    return Printable.of(universe.identity(pkg).shortName());
  }

  public String version(int pkg) {
    return Printable.of(universe.identity(pkg).version());
  }

  public String show(Origin origin) {
    return Printable.of(origin.text());
  }

  /**
   * Whether a requirement asks for the package by its name, and not by something that it provides.
   */
  public boolean isNamedIn(Origin origin, int pkg) {
    return origin.names().isEmpty() || origin.names().contains(universe.identity(pkg).name());
  }

  /** The rule that a package stands for, if it is no real one. */
  public Optional<StandIn> standIn(int pkg) {
    return Optional.empty();
  }

  /** If a pin keeps the package's other versions out of the file: the command that removes it. */
  public Optional<String> unpinningCommand(int pkg) {
    return Optional.empty();
  }

  public Vocabulary vocabulary() {
    return Vocabulary.USUAL;
  }
}
