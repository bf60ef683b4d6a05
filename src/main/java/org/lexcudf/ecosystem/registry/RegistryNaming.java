package org.lexcudf.ecosystem.registry;

import org.lexcudf.ecosystem.naming.FixAdvice;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.naming.UnknownNames;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** A program's own names and versions. A request is written as a manifest's requirement is. */
final class RegistryNaming extends Naming {

  private final Registry registry;

  RegistryNaming(Universe universe, Registry registry) {
    super(universe);
    this.registry = registry;
  }

  /** Whoever asks for a package by its name does not mean another that provides the name too. */
  @Override
  public Requirement parse(String text) {
    Dependency dependency = registry.parser.dependency(text);
    for (String name : dependency.names()) {
      if (!registry.names().contains(name)) {
        throw UnknownNames.error(name, nearestNames(name));
      }
    }
    return new Requirement(
        registry.resolve(dependency, name -> registry.versionsOf(name).isEmpty()),
        new RegistryOrigin(registry, dependency));
  }

  @Override
  protected Iterable<String> allNames() {
    return registry.names();
  }

  @Override
  public FixAdvice advice() {
    return new FixAdvice() {
      @Override
      public boolean hasCommandLine() {
        return false;
      }

      @Override
      public boolean isLastResort(int pkg) {
        return universe.integer(pkg, RegistryProperties.PRERELEASE).signum() > 0;
      }
    };
  }
}
