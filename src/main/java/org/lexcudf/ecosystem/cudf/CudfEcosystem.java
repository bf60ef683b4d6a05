package org.lexcudf.ecosystem.cudf;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Escapes;
import org.lexcudf.ecosystem.Names;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** Plain CUDF, whose versions are its numbers. The ecosystems that write CUDF refine it. */
public class CudfEcosystem implements Ecosystem {
  private final Universe universe;

  public CudfEcosystem(Universe universe) {
    this.universe = universe;
  }

  @Override
  public final Universe universe() {
    return universe;
  }

  /** How to show a CUDF name, whether or not the universe has it. */
  protected String shown(String cudfName) {
    return Printable.of(Escapes.decode(cudfName));
  }

  @Override
  public final String name(int name) {
    return shown(universe.names().text(name));
  }

  @Override
  public String version(int pkg) {
    return Long.toString(universe.version(pkg));
  }

  @Override
  public String clause(Clause clause) {
    return alternatives(clause.items(universe));
  }

  @Override
  public boolean isNamedIn(Clause clause, int pkg) {
    return clause.items(universe).stream().anyMatch(item -> isOwnName(item.name(), pkg));
  }

  /** Whether users would take a CUDF name for that of the package. */
  protected boolean isOwnName(String cudfName, int pkg) {
    return cudfName.equals(universe.nameText(pkg));
  }

  @Override
  public final String requirement(Requirement requirement) {
    String text = requirement.text();
    return text == null ? alternatives(requirement.alternatives()) : text;
  }

  private String alternatives(List<Item> items) {
    return items.isEmpty() ? "false!" : Printable.shortened(show(items), " | ");
  }

  /** The alternatives of a clause. */
  protected List<String> show(List<Item> items) {
    return items.stream()
        .map(item -> new Item(shown(item.name()), item.relation(), item.version()).toString())
        .distinct()
        .toList();
  }

  @Override
  public String keep(int pkg) {
    return "keep: " + universe.keep(pkg);
  }

  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    return new Requirement(
        named(bound.name()).stream()
            .map(name -> new Item(universe.names().text(name), bound.relation(), bound.rank()))
            .toList(),
        bound.toString());
  }

  /** The names that a person's word stands for: those with packages, or else those provided. */
  protected final List<Integer> named(String word) {
    List<Integer> names = lookUp(word);
    if (names.isEmpty()) {
      throw Names.unknown(word, nearestNames(word));
    }
    return names;
  }

  /** A name with what users leave out of it. */
  protected String qualified(String word) {
    return word;
  }

  protected final List<Integer> lookUp(String word) {
    for (String spelling : List.of(word, Escapes.encode(qualified(word)))) {
      int name = universe.names().find(spelling);
      if (name != NameTable.ABSENT && universe.versionCount(name) > 0) {
        return List.of(name);
      }
    }
    int exact = universe.names().find(word);
    List<Integer> names =
        IntStream.range(0, universe.names().size())
            .filter(
                name ->
                    name == exact
                        || name(name).equals(word)
                        || Escapes.decode(universe.names().text(name)).equals(word))
            .boxed()
            .toList();
    List<Integer> real = names.stream().filter(name -> universe.versionCount(name) > 0).toList();
    return real.isEmpty() ? names : real;
  }

  @Override
  public Optional<String> respelled(Item item) {
    String meant = Escapes.decode(item.name());
    return IntStream.range(0, universe.names().size())
        .mapToObj(universe.names()::text)
        .filter(
            name ->
                !name.equals(item.name())
                    && (Escapes.decode(name).equals(meant) || shown(name).equals(meant)))
        .findFirst();
  }

  @Override
  public final List<String> nearestNames(Item item) {
    return nearestNames(shown(item.name()));
  }

  protected List<String> nearestNames(String word) {
    return Names.nearest(
        word, () -> IntStream.range(0, universe.names().size()).mapToObj(this::name).iterator());
  }

  @Override
  public Document after(Installation solution) {
    Universe next = universe.with(solution);
    return new Document(over(next), new Problem(next, Request.EMPTY), List.of());
  }

  /** The same ecosystem, for another universe. */
  protected Ecosystem over(Universe other) {
    return new CudfEcosystem(other);
  }

  /** The value of a bool that the document may declare. */
  protected final boolean says(int pkg, String property, boolean value) {
    return universe.field(pkg, property).equals(Boolean.toString(value));
  }

  @Override
  public String defaultCriteria() {
    return Criteria.DEFAULT;
  }
}
