package org.lexcudf.ecosystem.debian.archive;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.ecosystem.AptWords;
import org.lexcudf.ecosystem.Bound;
import org.lexcudf.ecosystem.Instruction;
import org.lexcudf.ecosystem.Lifting;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.ecosystem.UnknownNames;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Keep;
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
    String qualifier = parts.size() > 1 ? parts.get(1) : "";
    return new RequestedName(
            archive.matcher(), new Bound(name, bound.limits()), qualifier, true, bound.toString())
        .requirement();
  }

  @Override
  protected Iterable<String> allNames() {
    return archive.catalog().allNames();
  }

  @Override
  public boolean hidesVersionsOf(int pkg) {
    return !archive.catalog().hiddenVersionsOf(archive.catalog().deb(pkg)).isEmpty();
  }

  @Override
  public Optional<Instruction> callersEntry(Fact.Kind kind, int pkg) {
    return Optional.of(AptWords.entry(kind, name(pkg), version(pkg)));
  }

  @Override
  public Lifting lifting(int pkg, Keep keep) {
    if (keep.equals(DebianKeeps.HOLD)) {
      return Lifting.by(AptWords.unhold(name(pkg)));
    }
    return keep.equals(DebianKeeps.FORBID_REMOVE)
        ? Lifting.BY_REQUEST
        : Lifting.BY_REQUEST.ofVital();
  }
}
