package org.lexcudf.ecosystem.registry;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.ecosystem.registry.version.Version;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;
import org.lexcudf.model.Origin;

/** A requirement as a manifest or a request states it. */
record RegistryOrigin(Registry registry, Dependency dependency) implements Origin {
  @Override
  public String text() {
    return dependency.text();
  }

  @Override
  public List<String> names() {
    return dependency.names();
  }

  @Override
  public List<NearMiss> nearMisses() {

    List<NearMiss> misses = new ArrayList<>();
    names().forEach(name -> misses.addAll(missesOf(name)));
    BitSet fitting = new BitSet();
    Arrays.stream(registry.candidates(dependency).packages()).forEach(fitting::set);
    misses.removeIf(miss -> fitting.get(miss.pkg()));
    return misses;
  }

  /** Each offer of the name, with the reason that it would have for not fitting. */
  private List<NearMiss> missesOf(String name) {
    List<NearMiss> misses = new ArrayList<>();
    for (int pkg : registry.versionsOf(name).values()) {
      misses.add(new NearMiss(pkg, Mismatch.VERSION));
    }
    for (Registry.Provider provider : registry.providersOf(name)) {
      Version version = provider.version();
      misses.add(
          version == null
              ? new NearMiss(provider.pkg(), Mismatch.UNVERSIONED)
              : new NearMiss(provider.pkg(), Mismatch.VERSION, version.toString()));
    }
    return misses;
  }

  @Override
  public boolean findsTooOld(int pkg) {
    ParsedManifest parsed = registry.packages.get(pkg);
    return dependency.alternatives().stream()
        .filter(each -> each.name().equals(parsed.name()))
        .anyMatch(each -> each.versions().intersects(Range.greaterThan(parsed.version())));
  }
}
