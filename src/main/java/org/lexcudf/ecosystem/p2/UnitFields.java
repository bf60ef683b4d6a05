package org.lexcudf.ecosystem.p2;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Formula;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.PackageFields;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.model.Value;

/**
 * The units' fields for one set of roots. With no roots at all there is no slice, and a clause is
 * met by whatever could meet it in some slice.
 */
final class UnitFields implements PackageFields {
  private final Repository repository;
  private final UnitIndex index;
  final Roots roots;
  private final BitSet reached;
  private final Supplier<UnitSlice> slice;
  private final Supplier<UnitSlice> rootSlice;
  private final Supplier<Objective> objective;

  /** The demanded units widen the slice, but leave the objective alone, so that costs compare. */
  UnitFields(Repository repository, Universe universe, Roots roots, BitSet demanded) {
    this.repository = repository;
    this.index = repository.index;
    this.roots = roots;
    this.reached = roots.all();
    reached.or(demanded);
    this.rootSlice = Suppliers.memoize(() -> new UnitSlice(repository, roots.all()));
    this.slice =
        demanded.isEmpty()
            ? rootSlice
            : Suppliers.memoize(() -> new UnitSlice(repository, reached));
    this.objective =
        Suppliers.memoize(() -> new Objective(index, universe, roots, rootSlice.get()));
  }

  @Override
  public PackageFields fittedTo(Universe universe, Request request, List<Demand> demands) {
    BitSet demanded = new BitSet();
    demands.stream()
        .filter(Demand::present)
        .forEach(demand -> demand.packages().forEach(demanded::set));
    demanded.clear(index.units.size(), universe.size());
    return new UnitFields(repository, universe, roots.of(universe, request), demanded);
  }

  @Override
  public BitSet fittedPackages() {
    return repository.sliceDependent();
  }

  @Override
  public List<String> faults(Installation solution) {
    return new UnitRules(index, solution).faults(reached);
  }

  String criteria() {
    return objective.get().criteria(rootSlice.get());
  }

  @Override
  public Value value(int pkg, Property property) {
    if (pkg >= index.units.size()) {
      return property == Property.CONFLICTS
          ? new Formula(List.of(repository.itemsFor(index.absentIn(pkg))))
          : property.defaultValue();
    } else if (property == Property.DEPENDS) {
      return index.isApplicable(pkg)
          ? formula(pkg, repository.needs(pkg).mandatory)
          : Formula.FALSE;
    } else if (property == Repository.OPTIONAL) {
      return formula(pkg, repository.needs(pkg).optional);
    } else if (property == Property.CONFLICTS) {
      List<List<Item>> clauses =
          new ArrayList<>(formula(pkg, repository.needs(pkg).negative).clauses());
      if (index.unit(pkg).singleton) {
        clauses.add(List.of(Item.any(repository.numbering.nameText(pkg))));
      }
      return new Formula(clauses);
    } else if (property == Repository.WEIGHT || property == Repository.WISH) {
      return new Value.Large(
          property == Repository.WISH ? objective.get().wish(pkg) : objective.get().weight(pkg));
    }
    return property == Repository.NUMBER
        ? new Value.Text(Printable.of(index.unit(pkg).version.toString()))
        : property.defaultValue();
  }

  @Override
  public Optional<String> freeField(int pkg, String name) {
    return pkg < index.units.size()
        ? Optional.ofNullable(index.unit(pkg).properties.get(name))
        : Optional.empty();
  }

  private Formula formula(int pkg, List<Need> needs) {
    List<List<Item>> clauses = new ArrayList<>(needs.size());
    for (Need need : needs) {
      clauses.add(clause(pkg, need));
    }
    return new Formula(clauses);
  }

  private List<Item> clause(int pkg, Need need) {
    List<Item> items = meeting(pkg, need);
    if (need.replacers().isEmpty() && need.patch() == Universe.NO_PACKAGE) {
      return items;
    }
    List<Item> widened = new ArrayList<>(items);
    need.replacers().stream()
        .filter(patch -> reached.isEmpty() || slice.get().contains(patch))
        .forEach(patch -> widened.addAll(repository.itemsFor(patch)));
    if (need.patch() != Universe.NO_PACKAGE) {
      widened.addAll(repository.itemsFor(index.absenceOf(need.patch())));
    }
    return widened;
  }

  private List<Item> meeting(int pkg, Need need) {
    Selector selector = need.requirement().selector();
    boolean open = reached.isEmpty();
    return switch (need.kind()) {
      case MATCH -> repository.itemsFor(selector);
      case MATCH_IN_SLICE ->
          open || Arrays.stream(index.matches(selector)).noneMatch(index::isApplicable)
              ? repository.itemsFor(selector)
              : repository.itemsFor(slice.get().matches(selector));
      case BRINGER -> open ? repository.itemsFor(pkg) : slice.get().bringersOf(selector);
      case LOST_TARGET ->
          !open && slice.get().uses(requireNonNull(index.unit(pkg).patch), need.requirement())
              ? repository.itemsFor(selector)
              : repository.itemsFor(pkg);
      case SELF_EXCLUSION -> List.of();
    };
  }
}
