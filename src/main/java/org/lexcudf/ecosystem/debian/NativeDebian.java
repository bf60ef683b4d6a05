package org.lexcudf.ecosystem.debian;

import static java.util.Objects.requireNonNull;

import org.lexcudf.base.Printable;
import org.lexcudf.model.Clause;

/** The words of a scenario or a package list, whose relations are at hand as they were written. */
final class NativeDebian extends DebianCudf {
  private final AptScenario scenario;

  NativeDebian(AptScenario scenario) {
    super(scenario.problem().universe());
    this.scenario = scenario;
  }

  @Override
  public String clause(Clause clause) {
    return Printable.of(scenario.fields.written(clause));
  }

  @Override
  public boolean isNamedIn(Clause clause, int pkg) {
    return scenario.fields.names(clause, scenario.catalog.debs.get(pkg));
  }

  @Override
  public String keep(int pkg) {
    return requireNonNull(scenario.policy.protection(scenario.catalog.debs.get(pkg))).spelling
        + ": yes";
  }

  @Override
  public String defaultCriteria() {
    return scenario.criteria();
  }
}
