package org.lexcudf.ecosystem.cudf;

import com.google.common.collect.Comparators;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.ClauseSpelling;
import org.lexcudf.cudf.Item;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Limit;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;

/**
 * CUDF that carries an ecosystem's own name and version of each package in two properties. Its
 * bounds are ranks, so they are translated in both directions through the versions that exist.
 */
public abstract class LabelledNaming extends CudfNaming {
  private final @Nullable Property nameProperty;
  private final @Nullable Property versionProperty;

  /** The two properties need not be declared, and a dialect may have none for the name. */
  protected LabelledNaming(
      Universe universe, @Nullable String nameProperty, String versionProperty) {
    super(universe);
    this.nameProperty =
        nameProperty == null ? null : universe.schema().find(nameProperty).orElse(null);
    this.versionProperty = universe.schema().find(versionProperty).orElse(null);
  }

  /** The version that a rank stands for, if the document says so apart from its packages. */
  protected Optional<String> statedVersion(String name, long rank) {
    return Optional.empty();
  }

  /** A version as people write it, given the value of the property. */
  protected String plainVersion(String label) {
    return label;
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
    return label.isEmpty() ? super.version(pkg) : plainVersion(label);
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
        .map(shown -> showBound(shown, twins.get(shown)))
        .distinct()
        .toList();
  }

  /** The bound as its author wrote it, if that is known, or else by the versions that exist. */
  private String showBound(Item shown, List<Item> twins) {
    Optional<String> stated =
        shown.relation() == Relation.ANY
            ? Optional.empty()
            : statedVersion(shown.name(), shown.version());
    return stated.isPresent()
        ? shown.name() + " " + shown.relation().symbol() + " " + stated.get()
        : new RankedBound(this, universe, shown, twins).restate();
  }

  /**
   * The package at a position if the name and the rank there are its own, so that its version is
   * what the rank stands for. Otherwise it is {@link Universe#NO_PACKAGE}.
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
    if (versionProperty == null || bound.limits().isEmpty()) {
      return super.parse(text);
    }
    List<Item> items = new ArrayList<>();
    Set<Integer> tooOld = new HashSet<>();
    List<Integer> named = named(bound.name());
    for (int name : named) {
      if (universe.versionCount(name) == 0) {
        throw new InputException(
            Printable.quoted(bound.name())
                + " is only provided, and the document has no versions for it but CUDF's\nLeave the bound out, or give --cudf-versions.");
      }
      List<Integer> versions = universe.versionsOf(name);
      Set<Integer> admitted = new HashSet<>(versions);
      for (Limit limit : bound.limits()) {
        IntUnaryOperator order = orderAgainst(limit.version(), versions);
        admitted.removeIf(pkg -> !limit.relation().holds(order.applyAsInt(pkg), 0));
        versions.stream()
            .filter(pkg -> limit.relation().isTooLow(order.applyAsInt(pkg), 0))
            .forEach(tooOld::add);
      }
      items.addAll(new ClauseSpelling(universe).versions(name, admitted::contains));
    }
    return typed(bound, named, items, tooOld::contains);
  }

  /**
   * How each package of a name compares with a version. The ranks decide if the name has that
   * version, since the document may come from an ecosystem with another order.
   */
  private IntUnaryOperator orderAgainst(String version, List<Integer> versions) {
    List<Integer> same =
        versions.stream().filter(pkg -> compare(version(pkg), version) == 0).toList();
    if (same.isEmpty()) {
      Comparator<String> order = orderOf(Lists.transform(versions, this::version));
      return pkg -> order.compare(version(pkg), version);
    }
    Range<Long> equal = Range.encloseAll(Lists.transform(same, universe::version));
    return pkg ->
        equal.contains(universe.version(pkg))
            ? 0
            : Long.compare(universe.version(pkg), equal.lowerEndpoint());
  }

  /**
   * The ecosystem's order, unless the ranks show that a hyphen starts a pre-release, as in semantic
   * versions.
   */
  private Comparator<String> orderOf(List<String> ranked) {
    Comparator<String> own = this::compare;
    // In dpkg's order, which all dialects have, a tilde puts a version before its release.
    Comparator<String> semantic = Comparator.comparing(version -> version.replace('-', '~'), own);
    return !Comparators.isInOrder(ranked, own) && Comparators.isInOrder(ranked, semantic)
        ? semantic
        : own;
  }
}
