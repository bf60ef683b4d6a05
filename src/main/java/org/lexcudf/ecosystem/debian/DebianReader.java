package org.lexcudf.ecosystem.debian;

import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.model.Universe;
import org.lexcudf.text.Decoder;

/** Reads APT's scenarios and package lists, and knows CUDF that dose or lexcudf made of them. */
public final class DebianReader implements EcosystemReader {
  @Override
  public boolean recognises(String head) {
    return isScenario(head) || isPackageList(head);
  }

  private static boolean isScenario(String head) {
    return head.stripLeading().startsWith("Request: EDSP");
  }

  /** A Packages file, or dpkg's status file. */
  private static boolean isPackageList(String head) {
    String first = head.stripLeading().split("\n\n", 2)[0];
    return first.startsWith("Package:")
        && (first.contains("\nArchitecture:") || first.contains("\nStatus:"));
  }

  @Override
  public Document read(Decoder.Preview input, String source, ReadOptions options) {
    return (isScenario(input.head())
            ? AptScenario.read(input.stream(), source, AptSettings::defaults)
            : AptScenario.readPackages(input.stream(), source))
        .document();
  }

  @Override
  public @Nullable Ecosystem ofCudf(Universe universe) {
    return universe.schema().find(DebianCudf.NAME).isPresent()
            || universe.schema().find(DebianCudf.VERSION).isPresent()
        ? new DebianCudf(universe)
        : null;
  }
}
