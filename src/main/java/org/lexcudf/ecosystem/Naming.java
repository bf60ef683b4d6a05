package org.lexcudf.ecosystem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.lock.file.PackageKey;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * How an ecosystem shows and parses its names and versions. What it shows is {@link Printable}. By
 * default, it shows packages and requirements as the files have them.
 */
public abstract class Naming {
  protected final Universe universe;

  /** It is made on first use, since a plain solve suggests no names. */
  private @Nullable UnknownNames unknownNames;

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

  /**
   * The existing names that one of {@link Origin#names} may have been meant for, the likeliest
   * first.
   */
  public List<String> nearestNames(String absent) {
    return namesLike(absent);
  }

  /** The same for a word as a person types it. */
  protected final synchronized List<String> namesLike(String word) {
    if (unknownNames == null) {
      unknownNames = new UnknownNames(this);
    }
    return unknownNames.nearest(word);
  }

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

  /** What a lock calls the package. */
  public PackageKey key(int pkg) {
    return new PackageKey(name(pkg), "", version(pkg));
  }

  public String show(Origin origin) {
    return Printable.of(origin.text());
  }

  /** Shows an entry of a request as it was asked, before the ecosystem interpreted it. */
  public final String showAsAsked(Requirement entry) {
    return show(entry.asAsked().origin());
  }

  /** Shows one of {@link Origin#names}. */
  public String showName(String name) {
    return Printable.of(name);
  }

  /**
   * The packages that a requirement asks for by their names, and not by something that they
   * provide.
   */
  public IntPredicate namedIn(Origin origin) {
    Set<String> names = Set.copyOf(origin.names());
    return pkg -> names.isEmpty() || names.contains(universe.identity(pkg).name());
  }

  /** The rule that a package stands for if it is no real one, such as "the switch invariant". */
  public Optional<String> standIn(int pkg) {
    return Optional.empty();
  }

  /** Whether the file's writer adds the entry to every request, so that no user can change it. */
  public boolean isAddedByCaller(Origin entry) {
    return false;
  }

  /** Whether the files have versions of the package's name that the universe has not. */
  public boolean hidesVersionsOf(int pkg) {
    return false;
  }

  /** A requirement for just this package, as {@link #parse} reads it. */
  public String exactly(int pkg) {
    return name(pkg) + " = " + version(pkg);
  }

  /**
   * How the program that wrote the file's request is told to install, upgrade to or remove the
   * package, if such a program has words of its own.
   */
  public Optional<Instruction> callersEntry(Fact.Kind kind, int pkg) {
    return Optional.empty();
  }

  /** Whether requests can be typed as options, which they cannot for a program's own packages. */
  public boolean hasCommandLine() {
    return true;
  }

  /** How the user gets rid of a package's keep. */
  public Lifting lifting(int pkg, Keep keep) {
    return Lifting.BY_EDIT;
  }

  /** If a pin keeps the package's other versions out of the file: the command that removes it. */
  public Optional<String> unpinningCommand(int pkg) {
    return Optional.empty();
  }

  public Vocabulary vocabulary() {
    return Vocabulary.USUAL;
  }

  /** The terms for what one package states. */
  public Vocabulary vocabularyOf(int pkg) {
    return vocabulary();
  }
}
