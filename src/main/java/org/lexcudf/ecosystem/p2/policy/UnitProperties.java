package org.lexcudf.ecosystem.p2.policy;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.p2.rules.UnitRepository;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Packages;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/**
 * The properties of units that criteria can read; docs/p2.md says what they hold.
 *
 * @param lags for the units that a root may become if everything is upgraded, how many are better
 */
record UnitProperties(
    UnitRepository repository, Supplier<Objective> objective, Map<Integer, Integer> lags)
    implements Packages {
  static final Property WEIGHT = new Property("p2-weight", Type.INT, new Value.Numeric(0));
  static final Property POINTS = new Property("p2-optional", Type.NAT, new Value.Numeric(0));
  static final Property ROOT_LAG = new Property("p2-root-lag", Type.NAT, new Value.Numeric(0));

  /** The unit's own version, under the name that dose's CUDF has for it. */
  private static final Property NUMBER = new Property("number", Type.STRING, new Value.Text(""));

  private static final Schema SCHEMA =
      new Schema(
          List.of(NUMBER, Property.RECOMMENDS, WEIGHT, POINTS, ROOT_LAG),
          true,
          DeclaredRelation.REQUIREMENTS);

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Identity identity(int pkg) {
    return repository.index().unit(pkg).identity();
  }

  @Override
  public Value value(int pkg, Property property) {
    if (property == WEIGHT) {
      return new Value.Large(objective.get().weight(pkg));
    } else if (property == POINTS) {
      return new Value.Large(objective.get().points(pkg));
    } else if (property == ROOT_LAG) {
      return new Value.Numeric(lags.getOrDefault(pkg, 0));
    } else if (property == NUMBER) {
      return new Value.Text(Printable.of(identity(pkg).version()));
    }
    return property.defaultValue();
  }

  @Override
  public Optional<String> freeField(int pkg, String name) {
    Map<String, String> properties = repository.index().unit(pkg).properties();
    // Criteria are read in any letter case, so a name may have lost its capitals.
    return Optional.ofNullable(properties.get(name))
        .or(
            () ->
                Maps.filterKeys(properties, name::equalsIgnoreCase).values().stream()
                    .min(Comparator.naturalOrder()));
  }

  @Override
  public Set<String> freeFieldNames(int pkg) {
    return repository.index().unit(pkg).properties().keySet();
  }
}
