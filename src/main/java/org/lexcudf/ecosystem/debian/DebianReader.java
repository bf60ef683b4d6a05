package org.lexcudf.ecosystem.debian;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.model.Universe;

/** Reads APT's scenarios and package lists, and knows CUDF that dose or lexcudf made of them. */
public final class DebianReader implements EcosystemReader {
  static boolean isScenario(Source source) {
    return source.head().stripLeading().startsWith("Request: EDSP");
  }

  /** A Packages file, or dpkg's status file. */
  static boolean isPackageList(Source source) {
    String head = source.head().stripLeading();
    String first = "\n" + (head.contains("\n\n") ? head.substring(0, head.indexOf("\n\n")) : head);
    return !first.startsWith("\npackage:")
        && first.contains("\nPackage:")
        && (first.contains("\nArchitecture:") || first.contains("\nStatus:"));
  }

  @Override
  public @Nullable Document read(Sources sources) {
    if (!isScenario(sources.first()) && !isPackageList(sources.first())) {
      return null;
    }
    if (!sources.environment().isEmpty()) {
      throw sources.first().error("only p2 repositories take an environment");
    }
    return new AptScenario(PackageLists.read(sources), AptSettings.defaults()).document();
  }

  @Override
  public @Nullable Ecosystem ofCudf(Universe universe) {
    return universe.schema().find(DebianCudf.NAME).isPresent()
            || universe.schema().find(DebianCudf.VERSION).isPresent()
        ? new DebianCudf(universe)
        : null;
  }

  @Override
  public List<String> labels() {
    return List.of(DebianCudf.NAME, DebianCudf.VERSION, DebianCudf.NATIVE);
  }
}
