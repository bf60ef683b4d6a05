package org.lexcudf.ecosystem;

import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Item;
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

  /** A name of the universe, as users write it. */
  String name(int name);

  String version(int pkg);

  /** What a package needs or excludes in one clause. */
  String clause(Clause clause);

  /** Whether a clause that matches a package does so by its name, and not by what it provides. */
  boolean isNamedIn(Clause clause, int pkg);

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
}
