package org.lexcudf.ecosystem;

import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * The words of one package system, for one universe. What it returns is {@link Printable}.
 *
 * <p>The pipeline sees only ASCII names, ranks and items. An ecosystem escapes its names into the
 * first, orders its versions into the second, and resolves its requirements, however rich, into the
 * third; here it gives the originals back.
 */
public interface Ecosystem {
  Universe universe();

  default Vocabulary vocabulary() {
    return Vocabulary.USUAL;
  }

  /** A name of the universe, as users write it. */
  String name(int name);

  String version(int pkg);

  /** What a package needs or excludes in one clause. */
  String clause(Clause clause);

  /** Whether a clause that matches a package does so by its name, and not by what it provides. */
  boolean isNamedIn(Clause clause, int pkg);

  /**
   * For a dependency without alternatives: why the package is ruled out, if there is a word for it.
   */
  default Optional<String> ban(Clause clause) {
    return Optional.empty();
  }

  /** Packages under the fact's names that the file has and the universe has not, in a sentence. */
  default Optional<String> hidden(Fact fact, Problem problem) {
    return Optional.empty();
  }

  /** An existing CUDF name that differs from the item's only by its escapes. */
  Optional<String> respelled(Item item);

  String requirement(Requirement requirement);

  /** The field that makes a package stay, such as "keep: version". */
  String keep(int pkg);

  /**
   * Resolves a name, perhaps with a bound on its version, which need not be one that exists.
   *
   * @throws InputException if it is malformed, or nothing has or provides the name
   */
  Requirement parse(String text);

  /** The existing names that are spelled most like an item's, the nearest first. */
  List<String> nearestNames(Item item);

  String defaultCriteria();

  /** All packages, with no request and no keeps, and with demands for what is always installed. */
  default Document repository() {
    return new Document(
        this, new Problem(universe().withoutKeep(pkg -> true), Request.EMPTY), List.of());
  }

  /** Settings that could give an impossible request a solution, the mildest first. */
  default List<Relaxation> relaxations() {
    return List.of();
  }

  /** The same packages and installation, with another request. */
  default Document ask(WishList wishes) {
    return new Document(this, new Problem(universe(), wishes.resolve(this)), List.of());
  }

  /** The same packages with another installation, and an empty request. */
  Document after(Installation solution);

  /** Whether an installed package is known to be there because a person asked for it. */
  default boolean isManual(int pkg) {
    return false;
  }

  /** Whether the package is asked for, if it can be had. */
  default boolean isOptional(int pkg) {
    return false;
  }

  /** Reads another solver's answer. */
  default SolutionReader.Claim readAnswer(Source answer) {
    return SolutionReader.read(answer.stream(), answer.name(), universe());
  }

  /** As {@link #parse(String)}, but if ranked, the bound is on CUDF's versions. */
  default Requirement parse(String text, boolean ranked) {
    if (!ranked) {
      return parse(text);
    }
    Bound bound = Bound.parse(text);
    return new Requirement(
        parse(bound.name()).alternatives().stream()
            .map(item -> new Item(item.name(), bound.relation(), bound.rank()))
            .distinct()
            .toList(),
        null);
  }
}
