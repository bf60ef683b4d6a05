package org.lexcudf.ecosystem.opam;

import org.lexcudf.ecosystem.cudf.LabelledNaming;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.Universe;

/** esy's names and versions. */
final class EsyNaming extends LabelledNaming {
  /** CUDF has no underscore in names, so esy writes this in its place. */
  private static final String UNDERSCORE = "UuU";

  private static final String FROM_OPAM = "opam:";

  EsyNaming(Universe universe) {
    super(universe, null, EsyDialect.VERSION);
  }

  @Override
  protected String shown(String cudfName) {
    return super.shown(cudfName).replace(UNDERSCORE, "_");
  }

  @Override
  protected String plainVersion(String label) {
    return label.startsWith(FROM_OPAM) ? label.substring(FROM_OPAM.length()) : label;
  }

  @Override
  protected int compare(String a, String b) {
    return DpkgOrder.compareWithoutEpochs(plainVersion(a), plainVersion(b));
  }
}
