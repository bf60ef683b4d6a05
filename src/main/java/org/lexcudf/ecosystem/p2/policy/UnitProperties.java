package org.lexcudf.ecosystem.p2.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.p2.rules.UnitIndex;
import org.lexcudf.ecosystem.p2.rules.UnitRelations;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Packages;
import org.lexcudf.model.Property;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Type;
import org.lexcudf.model.Value;

/** The properties of units that criteria can read; docs/p2.md says what they hold. */
record UnitProperties(UnitIndex index, Supplier<Objective> objective) implements Packages {
  static final Property WEIGHT = new Property("p2-weight", Type.INT, new Value.Numeric(0));
  static final Property POINTS = new Property("p2-optional", Type.NAT, new Value.Numeric(0));
  private static final Property NUMBER = new Property("number", Type.STRING, new Value.Text(""));
  private static final Schema SCHEMA =
      new Schema(List.of(NUMBER, UnitRelations.OPTIONAL, WEIGHT, POINTS), true);

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Identity identity(int pkg) {
    return index.unit(pkg).identity();
  }

  @Override
  public Value value(int pkg, Property property) {
    if (property == WEIGHT) {
      return new Value.Large(objective.get().weight(pkg));
    } else if (property == POINTS) {
      return new Value.Large(objective.get().points(pkg));
    } else if (property == NUMBER) {
      return new Value.Text(Printable.of(identity(pkg).version()));
    }
    return property.defaultValue();
  }

  @Override
  public Optional<String> freeField(int pkg, String name) {
    return Optional.ofNullable(index.unit(pkg).properties().get(name));
  }
}
