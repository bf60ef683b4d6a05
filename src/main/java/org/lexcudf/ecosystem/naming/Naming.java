package org.lexcudf.ecosystem.naming;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;

/**
 * How an ecosystem shows and parses its names and versions. What it shows is {@link Printable}. By
 * default, it shows packages and requirements as the files have them.
 */
public abstract class Naming {
  protected final Universe universe;

  private final Supplier<UnknownNames> unknownNames =
      Suppliers.memoize(() -> new UnknownNames(this));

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

  /** Every name that a package has or provides, as it is shown. */
  protected abstract Iterable<String> allNames();

  /** The existing names that are nearest to one of {@link Origin#names}, the likeliest first. */
  public final List<String> nearestNames(String absent) {
    return advice()
        .completed(absent)
        .map(List::of)
        .orElseGet(() -> namesLike(aliases().showName(absent)));
  }

  /** The same for a word as a person types it. */
  protected final List<String> namesLike(String word) {
    return unknownNames.get().nearest(word);
  }

  public String name(int pkg) {
    return Printable.of(universe.identity(pkg).shortName());
  }

  public String version(int pkg) {
    return Printable.of(universe.identity(pkg).version());
  }

  /** What a lock calls the package. */
  public final Identity identity(int pkg) {
    Identity listed = universe.identity(pkg);
    return listed.architecture().isEmpty() ? new Identity(name(pkg), version(pkg)) : listed;
  }

  public String show(Origin origin) {
    return Printable.of(origin.text());
  }

  /** Shows an entry of a request as it was asked, before the ecosystem interpreted it. */
  public final String showAsAsked(Requirement entry) {
    return show(entry.asAsked().origin());
  }

  /** The packages that a requirement means by their own names, and not as providers. */
  public final IntPredicate namedIn(Origin origin) {
    Set<String> names = origin.names().stream().map(aliases()::plainName).collect(toImmutableSet());
    return pkg ->
        names.isEmpty() || names.contains(aliases().plainName(universe.identity(pkg).name()));
  }

  /** A requirement for just this package, as {@link #parse} reads it. */
  public String exactly(int pkg) {
    return name(pkg) + " = " + version(pkg);
  }

  public Vocabulary vocabulary() {
    return Vocabulary.USUAL;
  }

  public Aliases aliases() {
    return Aliases.NONE;
  }

  public FixAdvice advice() {
    return FixAdvice.PLAIN;
  }
}
