package org.lexcudf.explain.core;

import java.util.List;
import java.util.stream.Stream;
import org.lexcudf.model.Origin;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/**
 * What one package or the request states as one requirement: a fact, or the two ends of a range.
 *
 * @param targets the packages that all of its facts mean
 */
public record Statement(List<Fact> facts, VersionSet targets) {
  public static Statement of(List<Fact> facts, Problem problem) {
    Stream<VersionSet> each = facts.stream().map(fact -> VersionSet.of(fact, problem));
    return new Statement(List.copyOf(facts), each.reduce(VersionSet::intersection).orElseThrow());
  }

  public Fact first() {
    return facts.get(0);
  }

  public List<Origin> origins(Problem problem) {
    return facts.stream().map(fact -> fact.origin(problem)).toList();
  }
}
