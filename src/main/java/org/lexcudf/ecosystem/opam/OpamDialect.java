package org.lexcudf.ecosystem.opam;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.ecosystem.CallersCriteria;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.cudf.Dialect;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Universe;

/** opam writes only CUDF, with its own names and versions as properties. */
public final class OpamDialect extends Dialect {
  static final String NAME = "opam-name";
  static final String VERSION = "opam-version";
  static final String PINNED = "pinned";

  public OpamDialect() {
    super(
        List.of(NAME, VERSION),
        List.of(PINNED),
        new LiteralPolicy.Marks(Map.of("installed-root", "true"), List.of("avoid-version")));
  }

  @Override
  public CallersCriteria criteria(Optional<String> line) {
    return new OpamCriteria(line);
  }

  @Override
  public Naming naming(Universe universe, Comments comments) {
    return new OpamNaming(universe, comments);
  }
}
