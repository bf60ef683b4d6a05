package org.lexcudf.ecosystem.registry;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.support.CriteriaLayers;
import org.lexcudf.ecosystem.support.UpgradeCriteria;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;

/** Takes a request literally, and chooses the plan that the user of a plug-in manager expects. */
final class RegistryPolicy implements Policy {
  private static final List<String> AVOIDED = List.of(RegistryProperties.PRERELEASE.name());

  /** What the request does not name stays as it is, and what comes is as new as can be. */
  private static final Criteria CHOICES =
      Criteria.inOrder(
          UpgradeCriteria.VERSION_CHANGED,
          Term.fewest(
              "optional requirements unmet",
              "unsat_recommends(new)",
              new Quantity.UnmetClauses(PackageSet.NEW, Property.RECOMMENDS.name(), true)),
          UpgradeCriteria.lag("added", PackageSet.ADDED),
          Term.fewest(
              "versions added or removed",
              "count(changed)",
              new Quantity.Total(PackageSet.CHANGED, Weight.ByVersion.ONE)));

  private final Registry registry;
  private final Map<Integer, Keep> pins;
  private final Universe universe;

  RegistryPolicy(
      Registry registry, Schema schema, Installation installed, Map<Integer, Keep> pins) {
    this.registry = registry;
    this.pins = pins;
    Set<String> withPrerelease =
        Arrays.stream(installed.packages())
            .mapToObj(registry.packages::get)
            .filter(parsed -> parsed.version().isPrerelease())
            .map(ParsedManifest::name)
            .collect(toImmutableSet());
    this.universe =
        new Universe(
            registry.offers,
            new RegistryProperties(registry, schema, withPrerelease),
            new RegistryRelations(registry),
            installed,
            pins);
  }

  Ecosystem ecosystem() {
    return new Ecosystem(universe, new RegistryNaming(universe, registry), this);
  }

  @Override
  public Interpretation interpret(Request request) {
    Problem problem =
        new Problem(universe.withoutKeep(pkg -> request.lifts(pkg, universe.keep(pkg))), request);
    return new Interpretation() {
      @Override
      public Problem problem() {
        return problem;
      }

      @Override
      public CriteriaLayers criteria() {
        Criteria usual =
            UpgradeCriteria.cautious(AVOIDED)
                .then(Criteria.inOrder(UpgradeCriteria.lag("requested", PackageSet.REQUEST)))
                .then(request.upgradeAll() ? UpgradeCriteria.NEWEST_OF_INSTALLED : Criteria.NONE)
                .then(CHOICES);
        return CriteriaLayers.of(
            () -> usual, request.upgradeAll() ? UpgradeCriteria.ofAll(AVOIDED) : Criteria.NONE);
      }

      @Override
      public Ecosystem after(Installation solution) {
        Map<Integer, Keep> kept = Map.copyOf(Maps.filterKeys(pins, solution::contains));
        return new RegistryPolicy(registry, universe.schema(), solution, kept).ecosystem();
      }
    };
  }

  @Override
  public Archive archive() {
    Ecosystem unpinned =
        new RegistryPolicy(registry, universe.schema(), universe.installed(), Map.of()).ecosystem();
    return Archive.ofAll(new Document(unpinned, Request.EMPTY), new BitSet());
  }
}
