package org.lexcudf.ecosystem.opam;

import java.util.List;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.cudf.Dialect;
import org.lexcudf.ecosystem.cudf.LabelledNaming;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Universe;

/** esy writes only CUDF, with the versions of its npm and opam packages as a property. */
public final class EsyDialect extends Dialect {
  private static final String VERSION = "original-version";

  public EsyDialect() {
    super(List.of(VERSION), List.of(), LiteralPolicy.Marks.NONE);
  }

  @Override
  public Naming naming(Universe universe, Comments comments) {
    return new EsyNaming(universe);
  }

  /** esy's names and versions. */
  private static final class EsyNaming extends LabelledNaming {
    /** CUDF has no underscore in names, so esy writes this in its place. */
    private static final String UNDERSCORE = "UuU";

    private static final String FROM_OPAM = "opam:";

    EsyNaming(Universe universe) {
      super(universe, null, VERSION);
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
}
