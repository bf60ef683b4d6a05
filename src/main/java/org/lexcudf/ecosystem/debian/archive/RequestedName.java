package org.lexcudf.ecosystem.debian.archive;

import java.util.List;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;

/**
 * A name in a request, perhaps with an architecture and a bound. It means its own packages, or its
 * providers if it has none and they count.
 *
 * @param text the request as it was typed
 */
public record RequestedName(AtomMatcher matcher, Atom atom, boolean providersCount, String text)
    implements Origin {
  public Requirement requirement() {
    String architecture = architecture();
    List<Deb> own = matcher.catalog().versionsOf(atom.name(), architecture);
    List<Deb> meant =
        own.isEmpty() && providersCount
            ? matcher.satisfying(architecture, unqualified())
            : own.stream().filter(deb -> atom.admits(deb.version())).toList();
    return new Requirement(matcher.catalog().candidates(meant), this);
  }

  /** The same words, for another selection of the same files. */
  public RequestedName in(DebianArchive archive) {
    return new RequestedName(archive.matcher(), atom, providersCount, text);
  }

  @Override
  public List<String> names() {
    return List.of(atom.name());
  }

  @Override
  public List<NearMiss> nearMisses() {
    return matcher.nearMisses(architecture(), unqualified());
  }

  private Atom unqualified() {
    return new Atom(atom.name(), "", atom.relation(), atom.version());
  }

  /** Without a qualifier it is the native one, unless the name has packages and all are foreign. */
  private String architecture() {
    if (!atom.architecture().isEmpty()) {
      return matcher.resolve(atom.architecture());
    }
    Catalog catalog = matcher.catalog();
    List<Deb> named = catalog.named(atom.name());
    return named.isEmpty() || named.stream().anyMatch(catalog::isNative)
        ? catalog.nativeArchitecture()
        : named.get(0).architecture();
  }
}
