package org.lexcudf.ecosystem.debian.archive;

import com.google.common.base.Splitter;
import java.util.List;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.ecosystem.UnknownNames;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** Debian's names and versions, such as "wine32:i386" or "libc6 (>= 2.36)". */
public final class DebianNaming extends Naming {
  private final DebianArchive archive;

  public DebianNaming(Universe universe, DebianArchive archive) {
    super(universe);
    this.archive = archive;
  }

  @Override
  public Requirement parse(String text) {
    Bound bound = Bound.parse(text);
    // The names in JSON and in solutions are CUDF's, and people paste them.
    List<String> parts = Splitter.on(':').limit(2).splitToList(Escapes.decode(bound.name()));
    String name = parts.get(0);
    Catalog catalog = archive.catalog();
    if (catalog.offering(name).isEmpty() && catalog.hiddenOffering(name).isEmpty()) {
      throw UnknownNames.error(bound.name(), nearestNames(name));
    }
    Atom atom =
        new Atom(name, parts.size() > 1 ? parts.get(1) : "", bound.relation(), bound.version());
    return new RequestedName(archive.matcher(), atom, true, bound.toString()).requirement();
  }

  @Override
  public List<String> nearestNames(String absent) {
    return UnknownNames.nearest(absent, archive.catalog().allNames());
  }
}
