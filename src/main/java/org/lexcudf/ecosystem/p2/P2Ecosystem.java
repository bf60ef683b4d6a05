package org.lexcudf.ecosystem.p2;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Escapes;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Vocabulary;
import org.lexcudf.ecosystem.WishList;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** The words of p2. A strict root of the profile is a package that is kept. */
final class P2Ecosystem implements Ecosystem {
  private static final Vocabulary WORDS =
      new Vocabulary(
          "unit",
          "requires",
          "optionally requires",
          " is a singleton: only one version can be installed");

  private final Repository repository;
  private final UnitIndex index;
  private final UnitWishes wishes;
  private final Roots profileRoots;
  private final Problem problem;

  private P2Ecosystem(Repository repository, Installation installed, Roots roots, Request request) {
    this.repository = repository;
    this.index = repository.index;
    this.wishes = new UnitWishes(repository);
    this.profileRoots = roots;
    Universe bare = repository.numbering.with(installed).keeping(roots.strict());
    this.problem =
        new Problem(bare.with(new UnitFields(repository, bare, roots, new BitSet())), request);
  }

  static Document document(
      Repository repository, Installation installed, Roots roots, Request request) {
    P2Ecosystem ecosystem = new P2Ecosystem(repository, installed, roots, request);
    return new Document(ecosystem, ecosystem.problem, List.of());
  }

  private UnitFields fields() {
    return (UnitFields) universe().fields();
  }

  @Override
  public Universe universe() {
    return problem.universe();
  }

  @Override
  public Vocabulary vocabulary() {
    return WORDS;
  }

  @Override
  public String name(int name) {
    int pkg = universe().versionAt(name, 0);
    return universe().isHelper(pkg)
        ? "doing without the patch " + Printable.of(unit(pkg).id)
        : Printable.of(unit(pkg).id);
  }

  @Override
  public String version(int pkg) {
    return Printable.of(unit(pkg).version.toString());
  }

  private Unit unit(int pkg) {
    return index.unit(universe().isHelper(pkg) ? index.absentIn(pkg) : pkg);
  }

  /** Null for a filter, a singleton, or the absence of a patch. */
  private @Nullable Need need(Clause clause) {
    if (universe().isHelper(clause.pkg())
        || (clause.property() == Property.DEPENDS && !index.isApplicable(clause.pkg()))) {
      return null;
    }
    Needs needs = repository.needs(clause.pkg());
    return Iterables.get(
        clause.property() == Property.DEPENDS
            ? needs.mandatory
            : clause.property() == Property.CONFLICTS ? needs.negative : needs.optional,
        clause.index(),
        null);
  }

  @Override
  public String clause(Clause clause) {
    Need need = need(clause);
    if (need == null) {
      return universe().isHelper(clause.pkg())
          ? "that patch"
          : clause.property() == Property.DEPENDS
              ? ban(clause).orElseThrow()
              : "other versions of " + Printable.of(unit(clause.pkg()).id);
    }
    String text =
        need.kind() == Need.Kind.BRINGER
            ? "a unit that asks greedily for " + need.requirement().selector()
            : need.requirement().toString();
    return Printable.of(
        text
            + (need.kind() == Need.Kind.LOST_TARGET ? " for the units that it patches" : "")
            + (need.replacers().isEmpty()
                ? ""
                : " (or else the patch "
                    + Printable.shortened(
                        Lists.transform(need.replacers(), patch -> index.unit(patch).toString()),
                        " or ")
                    + ")")
            + (need.patch() == Universe.NO_PACKAGE
                ? ""
                : " if the patch " + index.unit(need.patch()) + " is installed"));
  }

  @Override
  public Optional<String> ban(Clause clause) {
    Need need = need(clause);
    return Optional.of(
        Printable.of(
            need == null
                ? "its filter " + unit(clause.pkg()).filter + " is false in this environment"
                : need.kind() == Need.Kind.SELF_EXCLUSION
                    ? "it excludes " + need.requirement() + ", and is a match itself"
                    : "it requires "
                        + need.requirement().selector()
                        + " without bringing it in, and nothing else does"));
  }

  @Override
  public boolean isNamedIn(Clause clause, int pkg) {
    Need need = need(clause);
    return need == null
        || (need.requirement().selector() instanceof Selector.Named named
            && named.name().equals(unit(pkg).id)
            && List.of(Capability.UNIT, Capability.BUNDLE).contains(named.namespace()));
  }

  @Override
  public Optional<String> respelled(Item item) {
    return Optional.empty();
  }

  @Override
  public String requirement(Requirement requirement) {
    return requireNonNullElse(requirement.text(), requirement.toString());
  }

  @Override
  public String keep(int pkg) {
    return "strict root";
  }

  @Override
  public Requirement parse(String text) {
    return wishes.parse(text);
  }

  @Override
  public List<String> nearestNames(Item item) {
    return wishes.nearest(Escapes.decode(item.name()));
  }

  @Override
  public String defaultCriteria() {
    return fields().criteria();
  }

  @Override
  public Document repository() {
    return document(
        repository,
        universe().installed(),
        new Roots(new BitSet(), new BitSet(), new BitSet()),
        Request.EMPTY);
  }

  @Override
  public Document ask(WishList list) {
    BitSet optional = (BitSet) profileRoots.optional().clone();
    optional.andNot(profileRoots.added());
    return wishes.ask(
        list,
        universe().installed(),
        new Roots(profileRoots.strict(), optional, new BitSet()),
        text -> parse(text, list.ranked()));
  }

  @Override
  public Document after(Installation solution) {
    BitSet installed = solution.toBitSet();
    installed.clear(index.units.size(), universe().size());
    BitSet strict = (BitSet) fields().roots.strict().clone();
    BitSet optional = (BitSet) fields().roots.optional().clone();
    strict.and(installed);
    optional.and(installed);
    return document(
        repository,
        new Installation(installed),
        new Roots(strict, optional, new BitSet()),
        Request.EMPTY);
  }

  @Override
  public boolean isManual(int pkg) {
    return isOptional(pkg);
  }

  @Override
  public boolean isOptional(int pkg) {
    return fields().roots.optional().get(pkg);
  }

  @Override
  public SolutionReader.Claim readAnswer(Source answer) {
    SolutionReader.Claim claim = Ecosystem.super.readAnswer(answer);
    BitSet members = claim.installation().toBitSet();
    index.patches.forEach(patch -> members.set(index.absenceOf(patch), !members.get(patch)));
    return claim.failed()
        ? claim
        : new SolutionReader.Claim(false, new Installation(members), claim.strangers());
  }
}
