package org.lexcudf.ecosystem.registry;

import com.google.common.collect.ImmutableListMultimap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;

/** Checks an installation by testing what its members offer against each manifest's ranges. */
final class RegistryInspection extends Inspection {
  /** A member under its own name, or under that of a feature. */
  private record Member(int pkg, @Nullable Version version, boolean byOwnName) {
    boolean meets(Dependency.Alternative alternative) {
      return version == null ? alternative.isUnbounded() : alternative.versions().contains(version);
    }
  }

  private final Registry registry;
  private final ImmutableListMultimap<String, Member> members;

  RegistryInspection(Universe universe, Installation installation, Registry registry) {
    super(universe, installation);
    this.registry = registry;
    ImmutableListMultimap.Builder<String, Member> offered = ImmutableListMultimap.builder();
    for (int pkg : installation.packages()) {
      ParsedManifest parsed = registry.packages().get(pkg);
      offered.put(parsed.name(), new Member(pkg, parsed.version(), true));
      parsed
          .provides()
          .forEach(each -> offered.put(each.name(), new Member(pkg, each.version(), false)));
    }
    this.members = offered.build();
  }

  @Override
  public void checkRelations(int pkg, List<Fault> faults) {
    ParsedManifest parsed = registry.packages().get(pkg);
    for (Dependency required : parsed.requires()) {
      if (match(required, any -> true).isEmpty()) {
        faults.add(new Fault.Unmet(pkg, new RegistryOrigin(registry, required)));
      }
    }
    for (Dependency excluded : parsed.conflicts()) {
      match(excluded, other -> other != pkg)
          .ifPresent(
              other ->
                  faults.add(
                      new Fault.Conflict(pkg, new RegistryOrigin(registry, excluded), other)));
    }
    if (!parsed.manifest().coexists()) {
      members.get(parsed.name()).stream()
          .filter(member -> member.byOwnName() && member.pkg() != pkg)
          .findFirst()
          .ifPresent(
              other ->
                  faults.add(
                      new Fault.Conflict(
                          pkg, new Origin.OtherVersions(parsed.name()), other.pkg())));
    }
  }

  private OptionalInt match(Dependency dependency, IntPredicate counts) {
    for (Dependency.Alternative alternative : dependency.alternatives()) {
      for (Member member : members.get(alternative.name())) {
        if (counts.test(member.pkg()) && member.meets(alternative)) {
          return OptionalInt.of(member.pkg());
        }
      }
    }
    return OptionalInt.empty();
  }
}
