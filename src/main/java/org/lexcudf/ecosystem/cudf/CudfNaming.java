package org.lexcudf.ecosystem.cudf;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfOrigin;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.cudf.Item;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.ecosystem.UnknownNames;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** Plain CUDF, whose versions are its numbers. The dialects refine this naming. */
public class CudfNaming extends Naming {
  protected final NameTable names;
  private final CudfPackages packages;

  public CudfNaming(Universe universe) {
    super(universe);
    this.packages = CudfPackages.of(universe);
    this.names = packages.names();
  }

  /** How to show a CUDF name, whether or not the universe has it. */
  protected String shown(String cudfName) {
    return Printable.of(Escapes.decode(cudfName));
  }

  @Override
  public final String name(int pkg) {
    return shown(packages.name(pkg));
  }

  private String shownName(int name) {
    return shown(names.text(name));
  }

  @Override
  public final boolean isNamedIn(Origin origin, int pkg) {
    return origin.names().stream().anyMatch(name -> isOwnName(name, pkg));
  }

  /** Whether users would take a CUDF name for that of the package. */
  protected boolean isOwnName(String cudfName, int pkg) {
    return cudfName.equals(packages.name(pkg));
  }

  @Override
  public final String show(Origin origin) {
    if (origin instanceof CudfOrigin written
        && written.typed() == null
        && !written.items().isEmpty()) {
      return Printable.shortened(show(written.items()), " | ");
    }
    return super.show(origin);
  }

  /** How to show each alternative of a clause. */
  protected List<String> show(List<Item> items) {
    return items.stream()
        .map(item -> new Item(shown(item.name()), item.relation(), item.version()).toString())
        .distinct()
        .toList();
  }

  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    List<Integer> named = named(bound.name());
    return typed(
        bound,
        named,
        named.stream()
            .map(name -> new Item(names.text(name), bound.relation(), bound.cudfVersion()))
            .toList());
  }

  /** The requirement that a person's bound on some names has come to. */
  protected final Requirement typed(Bound bound, List<Integer> named, List<Item> items) {
    return packages.typed(bound.toString(), named.stream().map(names::text).toList(), items);
  }

  /** The names that a person's word stands for. There is at least one. */
  protected final List<Integer> named(String word) {
    List<Integer> found = lookUp(word);
    if (found.isEmpty()) {
      throw UnknownNames.error(word, nearestTo(word));
    }
    return found;
  }

  /** A person's word, completed with whatever people usually leave out of a name. */
  protected String qualified(String word) {
    return word;
  }

  /** The names with packages that a person's word stands for, or else those that are provided. */
  protected final List<Integer> lookUp(String word) {
    for (String spelling : List.of(word, Escapes.encode(qualified(word)))) {
      int name = names.find(spelling);
      if (name != NameTable.ABSENT && universe.versionCount(name) > 0) {
        return List.of(name);
      }
    }
    int exact = names.find(word);
    List<Integer> alike =
        IntStream.range(0, names.size())
            .filter(
                name ->
                    name == exact
                        || shownName(name).equals(word)
                        || Escapes.decode(names.text(name)).equals(word))
            .boxed()
            .toList();
    List<Integer> real = alike.stream().filter(name -> universe.versionCount(name) > 0).toList();
    return real.isEmpty() ? alike : real;
  }

  @Override
  public final Optional<String> respelled(String absent) {
    String meant = Escapes.decode(absent);
    return IntStream.range(0, names.size())
        .mapToObj(names::text)
        .filter(
            name ->
                !name.equals(absent)
                    && (Escapes.decode(name).equals(meant) || shown(name).equals(meant)))
        .findFirst();
  }

  @Override
  public final List<String> nearestNames(String absent) {
    return nearestTo(shown(absent));
  }

  private List<String> nearestTo(String word) {
    return UnknownNames.nearest(
        word, () -> IntStream.range(0, names.size()).mapToObj(this::shownName).iterator());
  }
}
