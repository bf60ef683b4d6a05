package org.lexcudf;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.input.Manifest;
import org.lexcudf.model.schema.Value;

/**
 * One version of a package for a {@link PackageRegistry}. It is immutable: each method returns an
 * extended copy. Its text is checked when the registry is built.
 *
 * <p>A <em>requirement</em> is a name, perhaps with limits that one version has to meet together:
 * {@code "core"}, {@code "core >= 1.4, < 2"}, or with semantic versions {@code "core ^1.4"}. Two
 * bars separate ranges, as in {@code "core ^1.4 || ^2"}, and one bar separates names, as in {@code
 * "core ^2 | legacy-core"}.
 */
public final class PackageManifest {
  final Manifest manifest;

  private PackageManifest(Manifest manifest) {
    this.manifest = manifest;
  }

  /** A package that has no relations. */
  public static PackageManifest of(String name, String version) {
    return new PackageManifest(Manifest.of(requireNonNull(name), requireNonNull(version)));
  }

  /** The package's name. */
  public String name() {
    return manifest.name();
  }

  /** Its version, as it was given. */
  public String version() {
    return manifest.version();
  }

  /** Also needs a match of each requirement. */
  public PackageManifest requires(String... requirements) {
    return new PackageManifest(manifest.stating(Manifest.Verb.REQUIRES, List.of(requirements)));
  }

  /**
   * Also brings a match of each requirement when it is first installed, unless that would change
   * what is installed. To rule out versions that do not fit, add a conflict.
   */
  public PackageManifest optional(String... requirements) {
    return new PackageManifest(manifest.stating(Manifest.Verb.OPTIONAL, List.of(requirements)));
  }

  /** Also excludes every other package that matches one of the requirements. */
  public PackageManifest conflicts(String... requirements) {
    return new PackageManifest(manifest.stating(Manifest.Verb.CONFLICTS, List.of(requirements)));
  }

  /** Also meets the requirements on a feature that have no limits. */
  public PackageManifest provides(String feature) {
    return new PackageManifest(manifest.providing(requireNonNull(feature), null));
  }

  /** Also meets the requirements on a feature that allow this version of it. */
  public PackageManifest provides(String feature, String version) {
    return new PackageManifest(
        manifest.providing(requireNonNull(feature), requireNonNull(version)));
  }

  /** Lets it be installed beside the other versions of its name that say so too. */
  public PackageManifest coexisting() {
    return new PackageManifest(manifest.coexisting());
  }

  /** Sets a number for criteria such as {@code "-sum(size)"}. Other packages have 0. */
  public PackageManifest property(String name, long value) {
    return new PackageManifest(manifest.with(name, new Value.Numeric(value)));
  }

  /** Sets a text for criteria such as {@code "-count(new,licence:=/GPL/)"}. Others have "". */
  public PackageManifest property(String name, String value) {
    return new PackageManifest(manifest.with(name, new Value.Text(requireNonNull(value))));
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof PackageManifest that && manifest.equals(that.manifest);
  }

  @Override
  public int hashCode() {
    return manifest.hashCode();
  }

  @Override
  public String toString() {
    return name() + " " + version();
  }
}
