package org.lexcudf.ecosystem.debian.archive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.support.ResolvedClause;
import org.lexcudf.ecosystem.support.ResolvedRelations;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/** The relations of Debian's packages as the archive has them, with no regard to a request. */
public class DebianRelations extends ResolvedRelations {

  protected final DebianArchive archive;

  public DebianRelations(DebianArchive archive) {
    this.archive = archive;
  }

  @Override
  protected List<? extends ResolvedClause> clauses(int pkg, Property relation) {
    Deb deb = archive.catalog().deb(pkg);
    if (relation == Property.DEPENDS) {
      return archive.clauses(deb, Key.DEPENDS);
    } else if (relation == Property.CONFLICTS) {
      return archive.clauses(deb, Key.CONFLICTS);
    }
    return relation == Property.RECOMMENDS ? archive.clauses(deb, Key.RECOMMENDS) : List.of();
  }

  /** The rule that keeps a package out, or null. The archive itself has none. */
  protected Origin.@Nullable Ban ban(Deb deb) {
    return null;
  }

  @Override
  public final Inspection inspect(Universe universe, Installation installation) {
    return new DebianInspection(universe, installation, this);
  }
}
