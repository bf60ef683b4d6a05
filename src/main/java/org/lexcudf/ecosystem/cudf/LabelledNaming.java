package org.lexcudf.ecosystem.cudf;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.ClauseSpelling;
import org.lexcudf.cudf.Item;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * CUDF that carries an ecosystem's own name and version of each package in two properties. Its
 * bounds are ranks, so they are translated in both directions through the versions that exist.
 */
public abstract class LabelledNaming extends CudfNaming {
  private final @Nullable Property nameProperty;
  private final @Nullable Property versionProperty;

  protected LabelledNaming(Universe universe, Dialect dialect) {
    super(universe);
    this.nameProperty = universe.schema().find(dialect.nameProperty()).orElse(null);
    this.versionProperty = universe.schema().find(dialect.versionProperty()).orElse(null);
  }

  /** The ecosystem's order of versions. */
  protected abstract int compare(String a, String b);

  @Override
  protected String shown(String cudfName) {
    int name = names.find(cudfName);
    String label =
        name == NameTable.ABSENT || universe.versionCount(name) == 0
            ? ""
            : label(universe.versionAt(name, 0), nameProperty);
    return label.isEmpty() ? super.shown(cudfName) : label;
  }

  @Override
  public final String version(int pkg) {
    String label = label(pkg, versionProperty);
    return label.isEmpty() ? super.version(pkg) : label;
  }

  private String label(int pkg, @Nullable Property property) {
    return property == null ? "" : Printable.of(universe.value(pkg, property).toString());
  }

  /** Items that read the same, as a name and its virtual twin do, are shown as one. */
  @Override
  protected final List<String> show(List<Item> items) {
    if (versionProperty == null) {
      return super.show(items);
    }
    ListMultimap<Item, Item> twins =
        Multimaps.index(
            items, item -> new Item(shown(item.name()), item.relation(), item.version()));
    return twins.keySet().stream()
        .map(shown -> new RankedBound(this, universe, shown, twins.get(shown)).restate())
        .distinct()
        .toList();
  }

  /**
   * The package at a position, if it offers the name as its own and so tells what the rank stands
   * for.
   */
  final int packageOfRank(int position, String cudfName) {
    int pkg = universe.offers().packageAt(position);
    return universe.offers().versionAt(position) == universe.version(pkg)
            && isOwnName(cudfName, pkg)
        ? pkg
        : Universe.NO_PACKAGE;
  }

  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    if (versionProperty == null || bound.relation() == Relation.ANY) {
      return super.parse(text);
    }
    List<Item> items = new ArrayList<>();
    List<Integer> named = named(bound.name());
    for (int name : named) {
      if (universe.versionCount(name) == 0) {
        throw new InputException(
            Printable.quoted(bound.name())
                + " is only provided, and the document has no versions for it but CUDF's\nLeave the bound out, or give --cudf-versions.");
      }
      items.addAll(
          new ClauseSpelling(universe)
              .versions(name, pkg -> bound.admits(version(pkg), this::compare)));
    }
    return typed(bound, named, items);
  }
}
