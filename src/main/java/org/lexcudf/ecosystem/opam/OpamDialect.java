package org.lexcudf.ecosystem.opam;

import java.util.Map;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.ecosystem.cudf.Dialect;
import org.lexcudf.model.Universe;

/** opam writes only CUDF, with its own names and versions as properties. */
public final class OpamDialect implements Dialect {
  @Override
  public String nameProperty() {
    return "opam-name";
  }

  @Override
  public String versionProperty() {
    return "opam-version";
  }

  @Override
  public Map<String, String> manualMarks() {
    return Map.of("installed-root", "true");
  }

  @Override
  public Naming naming(Universe universe) {
    return new OpamNaming(universe, this);
  }
}
