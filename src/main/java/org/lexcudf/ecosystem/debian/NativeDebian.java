package org.lexcudf.ecosystem.debian;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Escapes;
import org.lexcudf.ecosystem.Names;
import org.lexcudf.ecosystem.Relaxation;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.WishList;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Item;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Requirement;

/** The words of a scenario or a package list, whose relations are at hand as they were written. */
final class NativeDebian extends DebianCudf {
  private final AptScenario scenario;

  NativeDebian(AptScenario scenario) {
    super(scenario.problem.universe());
    this.scenario = scenario;
  }

  @Override
  public String clause(Clause clause) {
    return Printable.of(scenario.fields.need(clause).toString());
  }

  @Override
  public boolean isNamedIn(Clause clause, int pkg) {
    List<Atom> atoms = scenario.fields.need(clause).atoms();
    return atoms.isEmpty()
        || atoms.stream().anyMatch(atom -> atom.name().equals(scenario.catalog.deb(pkg).name));
  }

  /** Nobody writes the escapes of these names. */
  @Override
  public Optional<String> respelled(Item item) {
    return Optional.empty();
  }

  @Override
  public Optional<String> ban(Clause clause) {
    return Optional.of(clause(clause));
  }

  @Override
  public Optional<String> hidden(Fact fact, Problem problem) {
    Set<String> names =
        fact.items(problem).stream()
            .map(item -> Escapes.decode(item.name()).replaceFirst(":.*", ""))
            .collect(toImmutableSet());
    List<String> hidden =
        hiddenUnder(
                fact.kind() == Fact.Kind.DEPENDS
                    ? ImmutableSet.copyOf(
                        Lists.transform(scenario.fields.need(fact.clause()).atoms(), Atom::name))
                    : names)
            .map(
                deb ->
                    shown(Deb.cudfName(deb.name, deb.architecture))
                        + " "
                        + Printable.of(deb.version))
            .distinct()
            .toList();
    return hidden.isEmpty()
        ? Optional.empty()
        : Optional.of("pinning hides " + Printable.shortened(hidden, " and "));
  }

  private Stream<Deb> hiddenUnder(Set<String> names) {
    return scenario.hidden.stream()
        .filter(
            deb ->
                names.contains(deb.name)
                    || deb.stanza.relations(Key.PROVIDES).stream()
                        .anyMatch(offer -> names.contains(offer.get(0).name())));
  }

  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    Catalog catalog = scenario.catalog;
    List<String> parts = Splitter.on(':').limit(2).splitToList(Escapes.decode(bound.name()));
    String name = parts.get(0);
    if (catalog.offering(name).isEmpty() && hiddenUnder(Set.of(name)).findAny().isEmpty()) {
      throw Names.unknown(bound.name(), nearestNames(name));
    }
    Atom atom =
        new Atom(name, parts.size() > 1 ? parts.get(1) : "", bound.relation(), bound.version());
    List<Deb> matches = catalog.meantBy(atom);
    String architecture =
        parts.size() > 1 ? catalog.resolve(parts.get(1)) : catalog.nativeArchitecture;
    return new Requirement(
        matches.isEmpty()
            ? DebianItems.nearMisses(List.of(atom), architecture, catalog)
            : DebianItems.of(matches),
        bound.toString());
  }

  @Override
  protected List<String> nearestNames(String word) {
    return Names.nearest(word, scenario.catalog.allNames());
  }

  @Override
  public Document ask(WishList wishes) {
    return scenario.asking(wishes).document();
  }

  @Override
  public Document after(Installation solution) {
    return scenario.after(solution).document();
  }

  @Override
  public boolean isManual(int pkg) {
    return scenario.lists.knowsMarks() && scenario.catalog.deb(pkg).isManual();
  }

  /**
   * For a scenario, it is the difference that an external solver sends to apt, unless it is CUDF.
   */
  @Override
  public SolutionReader.Claim readAnswer(Source answer) {
    boolean isCudf =
        !scenario.request.isForApt()
            || answer.head().startsWith("FAIL")
            || ("\n" + answer.head()).contains("\npackage:");
    return isCudf ? super.readAnswer(answer) : EdspAnswer.read(answer, scenario);
  }

  @Override
  public Document repository() {
    return scenario.repository();
  }

  @Override
  public String keep(int pkg) {
    return requireNonNullElse(scenario.reading.protection(scenario.catalog.deb(pkg)), Key.ESSENTIAL)
            .spelling
        + ": yes";
  }

  @Override
  public String defaultCriteria() {
    return scenario.request.isForApt() || scenario.request.asked() != null
        ? AptPolicy.criteria(scenario.request)
        : Criteria.DEFAULT;
  }

  @Override
  public List<Relaxation> relaxations() {
    return AptRelaxation.of(scenario);
  }
}
