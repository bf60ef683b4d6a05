package org.lexcudf.criteria;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Property;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Universe;

/**
 * Something to measure on a solution.
 *
 * @param set what a function ranges over; the kinds that count names ignore it
 * @param properties the names of the properties that it reads
 * @param filter what the field of a member must contain to count
 * @param degree how well a preference must be met to count
 */
public record Quantity(
    Kind kind, PackageSet set, List<String> properties, @Nullable Pattern filter, int degree) {
  public Quantity(Kind kind, PackageSet set, List<String> properties) {
    this(kind, set, properties, null, 0);
  }

  /** The bare words and the functions of docs/criteria.md. */
  public enum Kind {
    REMOVED_NAMES,
    NEW_NAMES,
    CHANGED_NAMES,
    VERSION_CHANGED_NAMES,
    OUTDATED_NAMES,
    COUNT,
    MATCHING,
    SUM,
    OUTDATED,
    LAG,
    P2_PENALTY,
    UNMET,
    UNMET_WITHOUT_PROVIDERS,
    FALLBACKS,
    PREFERENCES,
    ALIGNED;

    /** Whether the measure is the total of {@link #weightOf} over the set. */
    public boolean isAdditive() {
      return this == COUNT
          || this == MATCHING
          || this == SUM
          || this == OUTDATED
          || this == LAG
          || this == P2_PENALTY;
    }

    public boolean countsUnmetClauses() {
      return this == UNMET || this == UNMET_WITHOUT_PROVIDERS;
    }
  }

  /** A quantity on a property that the document does not declare measures 0. */
  public boolean isDefinedIn(Schema schema) {
    for (String name : properties) {
      if (!reads(name, schema)) {
        return false;
      }
    }
    return true;
  }

  boolean reads(String name, Schema schema) {
    return schema.find(name).isPresent() || (kind == Kind.MATCHING && schema.hasFreeFields());
  }

  public Property property(Universe universe, int index) {
    return universe.schema().find(properties.get(index)).orElseThrow();
  }

  /** What a member of the set adds to an additive measure. */
  public BigInteger weightOf(Universe universe, int pkg) {
    return switch (kind) {
      case COUNT -> BigInteger.ONE;
      case MATCHING ->
          requireNonNull(filter).matcher(universe.field(pkg, properties.get(0))).find()
              ? BigInteger.ONE
              : BigInteger.ZERO;
      case SUM -> universe.integer(pkg, property(universe, 0));
      case OUTDATED -> universe.newest(pkg) == pkg ? BigInteger.ZERO : BigInteger.ONE;
      case LAG -> BigInteger.valueOf(universe.lag(pkg));
      case P2_PENALTY ->
          BigInteger.ONE.shiftLeft(universe.isInstalled(pkg) ? 0 : 1 + universe.lag(pkg));
      default -> throw new IllegalStateException(kind + " is not additive");
    };
  }
}
