package org.lexcudf.ecosystem.registry;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.ecosystem.support.ResolvedClause;
import org.lexcudf.ecosystem.support.ResolvedRelations;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/** The manifests' requirements as clauses. */
final class RegistryRelations extends ResolvedRelations {

  private final Registry registry;

  RegistryRelations(Registry registry) {
    this.registry = registry;
  }

  @Override
  protected List<ResolvedClause> clauses(int pkg, Property relation) {
    ParsedManifest parsed = registry.packages.get(pkg);
    if (relation == Property.DEPENDS) {
      return resolve(parsed.requires());
    } else if (relation == Property.RECOMMENDS) {
      // If nothing matches an optional requirement, counting it would only favour older versions.
      return resolve(parsed.optional()).stream()
          .filter(each -> !each.candidates().isEmpty())
          .toList();
    } else if (relation != Property.CONFLICTS) {
      return List.of();
    }
    List<ResolvedClause> conflicts = new ArrayList<>(resolve(parsed.conflicts()));
    if (!parsed.manifest().coexists()) {
      Candidates versions = Candidates.offering(registry.offers, registry.offers.nameOf(pkg));
      conflicts.add(ResolvedClause.of(versions, new Origin.OtherVersions(parsed.name())));
    }
    return conflicts;
  }

  private List<ResolvedClause> resolve(List<Dependency> dependencies) {
    return dependencies.stream()
        .map(
            each ->
                ResolvedClause.of(registry.candidates(each), new RegistryOrigin(registry, each)))
        .toList();
  }

  @Override
  public Inspection inspect(Universe universe, Installation installation) {
    return new RegistryInspection(universe, installation, registry);
  }
}
