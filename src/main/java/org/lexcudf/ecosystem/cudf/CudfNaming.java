package org.lexcudf.ecosystem.cudf;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.CudfOrigin;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.cudf.Item;
import org.lexcudf.ecosystem.naming.Aliases;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.ecosystem.naming.FixAdvice;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.naming.UnknownNames;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.request.Fact;

/** Plain CUDF, whose versions are its numbers. The dialects refine this naming. */
public class CudfNaming extends Naming implements Aliases {
  protected final NameTable names;
  private final CudfPackages packages;

  private final Supplier<SetMultimap<String, Integer>> bySpelling =
      Suppliers.memoize(this::otherSpellings);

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

  @Override
  public final String showName(String name) {
    return shown(name);
  }

  /** Whether users would take a CUDF name for that of the package. */
  final boolean isOwnName(String cudfName, int pkg) {
    return plainName(cudfName).equals(plainName(packages.name(pkg)));
  }

  @Override
  public final Aliases aliases() {
    return this;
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
    CudfLookup lookup = new CudfLookup(universe);
    List<Item> ends = bound.limits().stream().map(limit -> Item.of(bound.name(), limit)).toList();
    return typed(
        bound,
        named,
        named.stream()
            .flatMap(name -> lookup.within(names.text(name), bound.limits()).stream())
            .toList(),
        pkg -> ends.stream().anyMatch(end -> end.findsTooOld(universe.version(pkg))));
  }

  /** The requirement that a person's bound on some names has come to. */
  protected final Requirement typed(
      Bound bound, List<Integer> named, List<Item> items, IntPredicate tooOld) {
    List<String> asked = named.stream().map(names::text).toList();
    return packages.typed(
        new CudfOrigin.Typed(bound.toString(), asked, bound.relation(), tooOld), items);
  }

  /** The names that a person's word stands for. There is at least one. */
  protected final List<Integer> named(String word) {
    List<Integer> found = lookUp(word);
    if (found.isEmpty()) {
      throw UnknownNames.error(word, namesLike(word));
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
    List<Integer> alike = spelledAs(word);
    List<Integer> real = alike.stream().filter(name -> universe.versionCount(name) > 0).toList();
    return real.isEmpty() ? alike : real;
  }

  @Override
  public final Optional<String> respelled(String absent) {
    return spelledAs(Escapes.decode(absent)).stream()
        .map(names::text)
        .filter(name -> !name.equals(absent))
        .findFirst();
  }

  /** The names that are written or shown as a word, in the order of their ids. */
  private List<Integer> spelledAs(String word) {
    SortedSet<Integer> found = new TreeSet<>(bySpelling.get().get(word));
    if (names.find(word) != NameTable.ABSENT) {
      found.add(names.find(word));
    }
    return List.copyOf(found);
  }

  /** The names under their other spellings: as they are shown, and without their escapes. */
  private SetMultimap<String, Integer> otherSpellings() {
    ImmutableSetMultimap.Builder<String, Integer> index = ImmutableSetMultimap.builder();
    for (int name = 0; name < names.size(); name++) {
      String text = names.text(name);
      for (String spelling : List.of(shown(text), Escapes.decode(text))) {
        if (!spelling.equals(text)) {
          index.put(spelling, name);
        }
      }
    }
    return index.build();
  }

  @Override
  protected final Iterable<String> allNames() {
    return IntStream.range(0, names.size()).mapToObj(name -> shown(names.text(name))).toList();
  }

  @Override
  public FixAdvice advice() {
    return new ByEditing();
  }

  /** A request of plain CUDF is changed in its file. */
  protected class ByEditing implements FixAdvice {
    public ByEditing() {}

    @Override
    public Optional<Instruction> callersEntry(Fact.Kind kind, int pkg) {
      Item item = new Item(packages.name(pkg), Relation.EQUAL, universe.version(pkg));
      return Optional.of(new Instruction(kind + ":", Printable.of(item.toString()), ","));
    }
  }
}
