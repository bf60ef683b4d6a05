package org.lexcudf;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Ecosystem;

/** A package of a problem, in its ecosystem's words as well as CUDF's. */
public final class PackageInfo {
  private final Ecosystem ecosystem;
  private final int pkg;

  PackageInfo(Ecosystem ecosystem, int pkg) {
    this.ecosystem = ecosystem;
    this.pkg = pkg;
  }

  /** Its name and version in CUDF. */
  public PackageVersion id() {
    return PackageVersion.of(ecosystem.universe(), List.of(pkg)).get(0);
  }

  /** Its name as the ecosystem writes it, such as {@code "eio_main"}. */
  public String name() {
    return ecosystem.name(ecosystem.universe().nameOf(pkg));
  }

  /** Its version as the ecosystem writes it, such as {@code "1.0~beta"}. */
  public String version() {
    return ecosystem.version(pkg);
  }

  /** Whether it is part of the initial installation. */
  public boolean isInstalled() {
    return ecosystem.universe().isInstalled(pkg);
  }

  /**
   * The value of a field as its file has it, or else of a CUDF property, or nothing if there is
   * neither.
   */
  public Optional<String> property(String name) {
    return ecosystem.universe().findField(pkg, name);
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof PackageInfo info
        && id().equals(info.id())
        && toString().equals(info.toString());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  @Override
  public String toString() {
    return name() + " " + version();
  }
}
