package org.lexcudf.ecosystem.registry;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.input.Manifest;
import org.lexcudf.ecosystem.input.Manifest.Verb;
import org.lexcudf.ecosystem.registry.version.Version;

/** A package whose manifest has been read and checked. */
record ParsedManifest(
    Manifest manifest,
    Version version,
    List<Dependency> requires,
    List<Dependency> optional,
    List<Dependency> conflicts,
    List<Feature> provides) {
  /** A name that the package provides, perhaps at a version. */
  record Feature(String name, @Nullable Version version) {}

  /**
   * Reads a manifest.
   *
   * @param dependencies reads a requirement, and may give the same object for the same text
   * @throws InputException with the package in its message
   */
  static ParsedManifest of(
      Manifest manifest, DependencyParser parser, Function<String, Dependency> dependencies) {
    try {
      DependencyParser.checkName(manifest.name());
      return new ParsedManifest(
          manifest,
          parser.version(manifest.version()),
          manifest.requirements().get(Verb.REQUIRES).stream().map(dependencies).toList(),
          manifest.requirements().get(Verb.OPTIONAL).stream().map(dependencies).toList(),
          manifest.requirements().get(Verb.CONFLICTS).stream().map(dependencies).toList(),
          manifest.provides().stream().map(feature -> feature(feature, parser)).toList());
    } catch (InputException e) {
      throw new InputException(manifest.place() + ": " + e.getMessage());
    }
  }

  private static Feature feature(Manifest.Feature feature, DependencyParser parser) {
    DependencyParser.checkName(feature.name());
    String version = feature.version();
    return new Feature(feature.name(), version == null ? null : parser.version(version));
  }

  String name() {
    return manifest.name();
  }
}
