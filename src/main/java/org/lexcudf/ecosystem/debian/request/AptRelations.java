package org.lexcudf.ecosystem.debian.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.DebianRelations;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.support.ResolvedClause;
import org.lexcudf.model.Origin;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/**
 * Debian's relations under one request. A banned version has its ban in place of its dependencies,
 * and of several alternatives the expected one comes first.
 */
public final class AptRelations extends DebianRelations {
  static final Property NEW_RECOMMENDS = relation("new-recommends");
  static final Property EXPECTED_RECOMMENDS = relation("expected-recommends");
  static final Property FIRST_CHOICES = relation("first-choices");

  private final Restrictions restrictions;
  private final Recommends recommends;
  private final ExpectedPlan expected;
  private final Map<DebClause, DebClause> reordered = new ConcurrentHashMap<>();
  private final Map<Deb, List<DebClause>> followed = new ConcurrentHashMap<>();

  public AptRelations(
      DebianArchive archive,
      Restrictions restrictions,
      Recommends recommends,
      ExpectedPlan expected) {
    super(archive);
    this.restrictions = restrictions;
    this.recommends = recommends;
    this.expected = expected;
  }

  private static Property relation(String name) {
    return new Property(name, Type.VPKGFORMULA, Value.NO_CLAUSES);
  }

  @Override
  protected List<? extends ResolvedClause> clauses(int pkg, Property relation) {
    Deb deb = archive.catalog().deb(pkg);
    if (relation == Property.DEPENDS) {
      return dependencies(deb);
    } else if (relation == Property.RECOMMENDS) {
      return expectedFirst(archive.clauses(deb, Key.RECOMMENDS));
    } else if (relation == NEW_RECOMMENDS) {
      return deb.isInstalled()
          ? List.of()
          : followed.computeIfAbsent(deb, unused -> expectedFirst(recommends.followed(deb)));
    } else if (relation == EXPECTED_RECOMMENDS) {
      return expected.recommended(deb);
    } else if (relation == FIRST_CHOICES) {
      return firstChoices(pkg);
    }
    return super.clauses(pkg, relation);
  }

  @Override
  protected Origin.@Nullable Ban ban(Deb deb) {
    return restrictions.ban(deb);
  }

  @Override
  protected List<DebClause> possibleChoices(int pkg) {
    List<DebClause> choices = archive.choices(pkg);
    return choices.isEmpty() || ban(archive.catalog().deb(pkg)) != null
        ? List.of()
        : expectedFirst(choices);
  }

  private List<? extends ResolvedClause> dependencies(Deb deb) {
    Origin.Ban ban = ban(deb);
    if (ban != null) {
      return List.of(ResolvedClause.of(archive.catalog().candidates(List.of()), ban));
    }
    List<DebClause> clauses = archive.clauses(deb, Key.DEPENDS);
    return archive.choices(deb.id()).isEmpty() ? clauses : expectedFirst(clauses);
  }

  private List<DebClause> expectedFirst(List<DebClause> clauses) {
    List<DebClause> ordered = new ArrayList<>(clauses.size());
    for (int i = 0; i < clauses.size(); i++) {
      DebClause clause = clauses.get(i);
      ordered.add(clause.isChoice() ? reordered.computeIfAbsent(clause, this::reorder) : clause);
    }
    return ordered;
  }

  private DebClause reorder(DebClause choice) {
    return choice.withOptions(expected.ordered(choice));
  }
}
