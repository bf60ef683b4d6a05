package org.lexcudf.ecosystem.dose;

import java.util.List;
import java.util.Map;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.cudf.Dialect;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Universe;

/**
 * The properties in which apt-cudf, the MISC files and our own export keep Debian's names and
 * versions.
 */
public final class DoseDialect extends Dialect {
  static final String NAME = "name";
  static final String VERSION = "number";
  static final String NATIVE = "native";
  static final String APT_ID = "apt-id";

  public DoseDialect() {
    super(
        List.of(NAME, VERSION),
        List.of(NATIVE, APT_ID),
        new LiteralPolicy.Marks(Map.of("apt-automatic", "false", "manual", "1"), List.of()));
  }

  @Override
  public Naming naming(Universe universe, Comments comments) {
    return new DoseNaming(universe);
  }
}
