package org.lexcudf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Manifest;
import org.lexcudf.model.parts.Identity;

/**
 * Builds a problem of a program's own packages, such as its plug-ins. Only one version of a name is
 * installed, unless the manifests {@linkplain PackageManifest#coexisting say otherwise}. It is for
 * one thread.
 *
 * <pre>{@code
 * CudfProblem plugins =
 *     PackageRegistry.semantic()
 *         .add(PackageManifest.of("core", "1.4.2"))
 *         .add(PackageManifest.of("editor", "2.0.0").requires("core ^1.4"))
 *         .build();
 * Result result = Solver.create().solve(plugins.ask(Wishes.none().install("editor")));
 * }</pre>
 */
public final class PackageRegistry {
  private final Optional<Comparator<String>> order;
  private final List<Manifest> manifests = new ArrayList<>();
  private final List<Identity> installed = new ArrayList<>();
  private final List<Identity> pinned = new ArrayList<>();

  private PackageRegistry(Optional<Comparator<String>> order) {
    this.order = order;
  }

  /**
   * Starts a registry of semantic versions. Its requirements may also be written as {@code "a
   * ^1.4"}, {@code "a ~1.4.2"} or {@code "a 1.x"}, and a pre-release comes only if the request
   * would otherwise fail or remove a package.
   */
  public static PackageRegistry semantic() {
    return new PackageRegistry(Optional.empty());
  }

  /**
   * Starts a registry whose versions are in another order, the oldest first. The comparator also
   * gets the limits of requirements, and may be called from any thread.
   */
  public static PackageRegistry orderedBy(Comparator<String> order) {
    return new PackageRegistry(Optional.of(order));
  }

  /** Adds a package. */
  public PackageRegistry add(PackageManifest manifest) {
    manifests.add(manifest.manifest);
    return this;
  }

  /** Adds packages. */
  public PackageRegistry addAll(Iterable<PackageManifest> more) {
    more.forEach(this::add);
    return this;
  }

  /** Says that a package is installed. Its manifest has to be added too, before or after. */
  public PackageRegistry installed(String name, String version) {
    installed.add(new Identity(requireNonNull(name), requireNonNull(version)));
    return this;
  }

  /** Says that a package is installed and must stay at this version, as the host program must. */
  public PackageRegistry pinned(String name, String version) {
    pinned.add(new Identity(requireNonNull(name), requireNonNull(version)));
    return this;
  }

  /**
   * Checks everything, and makes a problem of which nothing is {@linkplain CudfProblem#ask asked}
   * yet.
   *
   * @throws InvalidInputException with the faulty package in its message
   */
  public CudfProblem build() {
    return new CudfProblem(
        InvalidInputException.translating(
            () -> Ecosystems.ofManifests(manifests, order, installed, pinned)));
  }
}
