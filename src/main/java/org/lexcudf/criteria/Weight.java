package org.lexcudf.criteria;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Schema;

/** What one package adds to a {@link Quantity.Total}. An ecosystem's policy may bring its own. */
public interface Weight {
  BigInteger of(Universe universe, int pkg);

  /** The names of the properties that it reads. */
  default List<String> properties() {
    return List.of();
  }

  /** If no weight is negative, a minimising solve can skip packages that nothing asks for. */
  default boolean mayBeNegative(Schema schema) {
    return true;
  }

  /** The weights that need nothing but a package's place among the versions of its name. */
  enum ByVersion implements Weight {
    ONE,

    /** 1 for all but the highest version. */
    OUTDATED,

    /** The number of higher versions. */
    LAG,

    /** The number of lower versions. */
    LEAD,

    /** 1 if installed; otherwise 2 for the highest version, 4 for the next, and so on. */
    DOUBLING;

    @Override
    public BigInteger of(Universe universe, int pkg) {
      return switch (this) {
        case ONE -> BigInteger.ONE;
        case OUTDATED -> universe.newest(pkg) == pkg ? BigInteger.ZERO : BigInteger.ONE;
        case LAG -> BigInteger.valueOf(universe.lag(pkg));
        case LEAD ->
            BigInteger.valueOf(
                universe.versionCount(universe.nameOf(pkg)) - 1L - universe.lag(pkg));
        case DOUBLING ->
            BigInteger.ONE.shiftLeft(universe.isInstalled(pkg) ? 0 : 1 + universe.lag(pkg));
      };
    }

    @Override
    public boolean mayBeNegative(Schema schema) {
      return false;
    }
  }

  /** The value of an integer property. */
  record OfProperty(String name) implements Weight {
    @Override
    public BigInteger of(Universe universe, int pkg) {
      return universe.integer(pkg, universe.schema().get(name));
    }

    @Override
    public List<String> properties() {
      return List.of(name);
    }

    @Override
    public boolean mayBeNegative(Schema schema) {
      return schema.get(name).type().minimum() < 0;
    }
  }

  /** 1 if the text of a field has a match of the pattern. */
  record FieldMatch(String field, Predicate<String> pattern) implements Weight {
    @Override
    public BigInteger of(Universe universe, int pkg) {
      return pattern.test(universe.field(pkg, field)) ? BigInteger.ONE : BigInteger.ZERO;
    }

    @Override
    public List<String> properties() {
      return List.of(field);
    }

    @Override
    public boolean mayBeNegative(Schema schema) {
      return false;
    }
  }
}
