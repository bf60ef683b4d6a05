package org.lexcudf;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.ClauseSpelling;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Universe;

/** A package of a problem, in its ecosystem's words as well as CUDF's. */
public final class PackageInfo {
  private final Naming naming;
  private final Universe universe;
  private final int pkg;
  private final PackageVersion id;

  PackageInfo(Document document, int pkg) {
    this.naming = document.naming();
    this.universe = document.problem().universe();
    this.pkg = pkg;
    this.id = PackageVersion.of(universe, pkg);
  }

  static List<PackageInfo> of(Document document, List<Integer> packages) {
    return packages.stream().map(pkg -> new PackageInfo(document, pkg)).toList();
  }

  /** Its name and version in CUDF. */
  public PackageVersion id() {
    return id;
  }

  /** Its name as the ecosystem writes it, such as {@code "eio_main"}. */
  public String name() {
    return naming.name(pkg);
  }

  /** Its version as the ecosystem writes it, such as {@code "1.0~beta"}. */
  public String version() {
    return naming.version(pkg);
  }

  /** Whether it is part of the initial installation. */
  public boolean isInstalled() {
    return universe.isInstalled(pkg);
  }

  /**
   * The value of a field as its file has it, or else of a CUDF property, or nothing if there is
   * neither.
   */
  public Optional<String> property(String name) {
    Supplier<Optional<String>> declared =
        () ->
            universe.schema().find(name).map(each -> new ClauseSpelling(universe).value(pkg, each));
    return universe.packages().freeField(pkg, name).or(declared);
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

  record Fields(@InJson("package") String cudfName, String name, long version, String number) {}

  Fields fields() {
    return new Fields(id.name(), label(), id.version(), version());
  }

  /** Its name, or the rule that it stands for if it is no real package. */
  String label() {
    return naming.aliases().standIn(pkg).orElseGet(this::name);
  }
}
