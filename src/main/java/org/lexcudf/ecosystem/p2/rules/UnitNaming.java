package org.lexcudf.ecosystem.p2.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.ecosystem.UnknownNames;
import org.lexcudf.ecosystem.Vocabulary;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.expression.VersionRange;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * p2's ids and versions. People ask for "ID", "ID/VERSION", "ID/RANGE", or a bound such as "ID >=
 * 1.2".
 */
public final class UnitNaming extends Naming {
  private static final Vocabulary WORDS =
      new Vocabulary("unit", "requires", "optionally requires", Optional.of("singleton"));

  private final Repository repository;

  public UnitNaming(Universe universe, Repository repository) {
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
    Predicate<UnitVersion> fits;
    try {
      fits = slash < 0 ? test(Bound.parse(text)) : range(text.substring(slash + 1))::contains;
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    Candidates all = repository.unitsOf(id);
    Candidates fitting =
        repository.candidates(
            Arrays.stream(all.packages())
                .filter(pkg -> fits.test(repository.index().unit(pkg).version()))
                .toArray());
    return new Requirement(
        fitting, new Origin.OfName(text.strip(), id, NearMiss.byVersion(all, fitting)));
  }

  /**
   * After a slash, a bare version means just that version, and not a lower bound as in the
   * metadata.
   */
  private static VersionRange range(String text) {
    VersionRange range = VersionRange.parse(text);
    return range.high() == null ? VersionRange.exactly(range.low()) : range;
  }

  private static Predicate<UnitVersion> test(Bound bound) {
    UnitVersion limit = UnitVersion.parse(bound.version());
    return version -> bound.relation().holds(version.compareTo(limit), 0);
  }

  /** The likeliest slip is to give a feature's id without the suffix that its unit has. */
  @Override
  public List<String> nearestNames(String absent) {
    String feature = absent + ".feature.group";
    return repository.ids().contains(feature)
        ? List.of(feature)
        : UnknownNames.nearest(absent, repository.ids());
  }
}
