package org.lexcudf.ecosystem.opam;

import java.util.List;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.cudf.Dialect;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Universe;

/** esy writes only CUDF, with the versions of its npm and opam packages as a property. */
public final class EsyDialect extends Dialect {
  static final String VERSION = "original-version";

  public EsyDialect() {
    super(List.of(VERSION), List.of(), LiteralPolicy.Marks.NONE);
  }

  @Override
  public Naming naming(Universe universe, Comments comments) {
    return new EsyNaming(universe);
  }
}
