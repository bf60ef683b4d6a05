package org.lexcudf.ecosystem.p2.policy;

import com.google.common.collect.BiMap;
import com.google.common.collect.Collections2;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.director.Projector;
import org.eclipse.equinox.internal.p2.director.QueryableArray;
import org.eclipse.equinox.internal.p2.director.Slicer;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.IRequirementChange;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.query.CompoundQueryable;
import org.lexcudf.ecosystem.p2.policy.Site.Iu;
import org.lexcudf.ecosystem.p2.policy.Site.Req;
import org.lexcudf.ecosystem.p2.policy.Site.Strength;

/** Puts a site's request to p2's own slicer and projector. */
final class Planner {
  private static final String NOWHERE = "(osgi.os=none)";

  private Planner() {}

  @SuppressWarnings("unchecked")
  static Optional<Set<Iu>> plan(Site site) throws ReflectiveOperationException {
    BiMap<Iu, IInstallableUnit> units = HashBiMap.create(Maps.toMap(site.units(), Planner::unit));
    List<Req> wishes =
        site.roots().entrySet().stream()
            .map(
                root ->
                    new Req(
                        root.getKey().id(),
                        root.getKey().version(),
                        root.getKey().version(),
                        root.getValue() ? Strength.MANDATORY : Strength.OPTIONAL,
                        true,
                        false))
            .toList();
    IInstallableUnit entry = unit(new Iu("entry", 1, true, false, 0, wishes, null));
    Function<Set<Iu>, List<IInstallableUnit>> theirs =
        ours -> ours.stream().map(units::get).toList();
    List<IInstallableUnit> added = theirs.apply(site.newRoots().keySet());
    Map<String, String> environment = Map.of("osgi.os", "linux");
    NullProgressMonitor monitor = new NullProgressMonitor();

    Slicer slicer = new Slicer(new QueryableArray(units.values()), environment, true);
    var slice =
        new CompoundQueryable<>(
            List.of(slicer.slice(List.of(entry), monitor), new QueryableArray(added)));
    Method nonGreedy = Slicer.class.getDeclaredMethod("getNonGreedyIUs");
    nonGreedy.setAccessible(true);
    Projector projector =
        new Projector(slice, environment, (Set<IInstallableUnit>) nonGreedy.invoke(slicer), true);
    projector.encode(
        entry,
        new IInstallableUnit[0],
        new QueryableArray(theirs.apply(site.installed())),
        added,
        monitor);
    return projector.invokeSolver(monitor).getSeverity() >= IStatus.ERROR
        ? Optional.empty()
        : Optional.of(
            ImmutableSet.copyOf(
                Collections2.transform(projector.extractSolution(), units.inverse()::get)));
  }

  private static IInstallableUnit unit(Iu unit) {
    if (unit.change() == null) {
      var plain = new MetadataFactory.InstallableUnitDescription();
      describe(unit, plain);
      return MetadataFactory.createInstallableUnit(plain);
    }
    var patch = new MetadataFactory.InstallableUnitPatchDescription();
    describe(unit, patch);
    patch.setApplicabilityScope(
        new IRequirement[][] {{requirement(Site.any(unit.change().scope()))}});
    patch.setRequirementChanges(
        new IRequirementChange[] {
          MetadataFactory.createRequirementChange(
              requirement(Site.any(unit.change().to().name())), requirement(unit.change().to()))
        });
    return MetadataFactory.createInstallableUnitPatch(patch);
  }

  private static void describe(Iu unit, MetadataFactory.InstallableUnitDescription description) {
    description.setId(unit.id());
    description.setVersion(version(unit.version()));
    description.setSingleton(unit.singleton());
    if (unit.filteredOut()) {
      description.setFilter(NOWHERE);
    }
    provide(Site.UNIT, unit.id(), unit.version(), description);
    if (unit.exported() != 0) {
      provide(Site.PACKAGE, "p", unit.exported(), description);
    }
    description.setRequirements(
        unit.reqs().stream().map(Planner::requirement).toArray(IRequirement[]::new));
  }

  private static void provide(
      String namespace,
      String name,
      int major,
      MetadataFactory.InstallableUnitDescription description) {
    description.addProvidedCapabilities(
        List.of(MetadataFactory.createProvidedCapability(namespace, name, version(major))));
  }

  private static IRequirement requirement(Req req) {
    return MetadataFactory.createRequirement(
        req.namespace(),
        req.name(),
        new VersionRange(version(req.low()), true, version(req.high()), true),
        req.filteredOut()
            ? org.eclipse.equinox.internal.p2.metadata.InstallableUnit.parseFilter(NOWHERE)
            : null,
        req.strength() == Strength.MANDATORY ? 1 : 0,
        req.strength() == Strength.NEGATIVE ? 0 : 1,
        req.greedy());
  }

  private static Version version(int major) {
    return Version.createOSGi(major, 0, 0);
  }
}
