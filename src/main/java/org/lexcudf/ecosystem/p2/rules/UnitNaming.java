package org.lexcudf.ecosystem.p2.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.ecosystem.naming.FixAdvice;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.naming.UnknownNames;
import org.lexcudf.ecosystem.naming.Vocabulary;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.expression.VersionRange;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.parts.Relation;

/**
 * p2's ids and versions. People ask for "ID", "ID/VERSION", "ID/RANGE", or a bound such as "ID >=
 * 1.2".
 */
public final class UnitNaming extends Naming {
  private static final Vocabulary WORDS =
      new Vocabulary("unit", Optional.of("singleton"), "the highest version");

  /** A limit whose version has been read. */
  private record End(Relation relation, UnitVersion version) {}

  private final UnitRepository repository;

  public UnitNaming(Universe universe, UnitRepository repository) {
    super(universe);
    this.repository = repository;
  }

  @Override
  public Vocabulary vocabulary() {
    return WORDS;
  }

  @Override
  public Requirement parse(String text) {
    int slash = text.indexOf('/');
    String id = slash < 0 ? Bound.parse(text).name() : text.substring(0, slash).strip();
    if (!repository.ids().contains(id)) {
      throw UnknownNames.error(id, nearestNames(id));
    }
    List<End> ends;
    try {
      ends = slash < 0 ? ends(Bound.parse(text)) : ends(range(id, text.substring(slash + 1)));
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    Candidates all = repository.unitsOf(id);
    IntPredicate fits =
        pkg -> ends.stream().allMatch(end -> end.relation().holds(order(pkg, end), 0));
    Candidates fitting =
        repository.candidates(Arrays.stream(all.packages()).filter(fits).toArray());
    IntPredicate tooOld =
        pkg -> ends.stream().anyMatch(end -> end.relation().isTooLow(order(pkg, end), 0));
    return new Requirement(
        fitting, new Origin.OfName(text.strip(), id, NearMiss.byVersion(all, fitting), tooOld));
  }

  private int order(int pkg, End end) {
    return repository.index().unit(pkg).version().compareTo(end.version());
  }

  /**
   * After a slash, a bare version means just that version, and not a lower bound as in the
   * metadata. If no unit has it, and it has no qualifier, it stands for itself with any qualifier.
   */
  private VersionRange range(String id, String text) {
    if (text.isBlank()) {
      throw new InputException("a version or a range has to follow " + Printable.quoted(id + "/"));
    }
    VersionRange range = VersionRange.parse(text);
    if (range.high() != null) {
      return range;
    }
    UnitVersion version = range.low();
    boolean exists =
        Arrays.stream(repository.unitsOf(id).packages())
            .anyMatch(pkg -> repository.index().unit(pkg).version().equals(version));
    return version
        .afterAllQualifiers()
        .filter(unused -> !exists)
        .map(end -> new VersionRange(version, true, end, false))
        .orElse(VersionRange.exactly(version));
  }

  private static List<End> ends(Bound bound) {
    return bound.limits().stream()
        .map(limit -> new End(limit.relation(), UnitVersion.parse(limit.version())))
        .toList();
  }

  private static List<End> ends(VersionRange range) {
    return List.of(
        new End(range.withLow() ? Relation.AT_LEAST : Relation.ABOVE, range.low()),
        new End(
            range.withHigh() ? Relation.AT_MOST : Relation.BELOW, requireNonNull(range.high())));
  }

  @Override
  public String exactly(int pkg) {
    return name(pkg) + "/" + version(pkg);
  }

  @Override
  protected Iterable<String> allNames() {
    return repository.ids();
  }

  @Override
  public FixAdvice advice() {
    return new FixAdvice() {
      /** The only keep is that of a strict root. */
      @Override
      public Lifting lifting(int pkg, Keep keep) {
        return Lifting.BY_REQUEST;
      }

      /** The likeliest slip is to give a feature's id without the suffix that its unit has. */
      @Override
      public Optional<String> completed(String absent) {
        return Optional.of(absent + ".feature.group").filter(repository.ids()::contains);
      }

      @Override
      public List<String> unreadRepositories() {
        return repository.unread;
      }
    };
  }
}
