package org.lexcudf.ecosystem.debian.policy;

import java.util.List;
import org.lexcudf.ecosystem.debian.archive.RequestedName;
import org.lexcudf.ecosystem.debian.catalog.AtomMatcher;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Request;

/** Narrows the entries of a request to the versions that they mean to apt. */
public record CandidateEntries(AptSystem system, Catalog catalog, AtomMatcher matcher) {
  static Request of(Request request, AptPolicy policy) {
    CandidateEntries entries =
        new CandidateEntries(policy.system(), policy.catalog(), policy.packages().matcher());
    return request.withEntries(
        request.install().stream().map(entries::toInstall).toList(),
        request.remove(),
        request.upgrade().stream().map(entries::visible).toList(),
        request.optional());
  }

  /**
   * To install a package is to ask for its candidate. A lock's request comes again with each run,
   * though, and so is no reason to move what the lock has.
   */
  private Requirement toInstall(Requirement entry) {
    List<Deb> meant = matcher.hidden().without(catalog.debs(entry.candidates().packages()));
    if (meant.isEmpty() && !entry.candidates().isEmpty()) {
      return byProviders(entry);
    }
    Deb candidate = meant.isEmpty() ? null : meant.get(0).candidateSibling();
    boolean meansCandidate =
        candidate != null
            && meant.size() > 1
            && meant.stream().allMatch(candidate::isSiblingOf)
            && meant.contains(candidate)
            && !candidate.isSource()
            && system.options().strictPinning()
            && system.start() != AptSystem.Start.LOCK
            // A name that it only provides does not override a package's hold.
            && (!candidate.isOnHold() || entry.origin().names().contains(candidate.name()));
    return meansCandidate && candidate != null
        ? narrowed(entry, candidate, catalog)
        : visible(entry);
  }

  /** For apt, a plain name whose own versions are all hidden stands for its providers. */
  private Requirement byProviders(Requirement entry) {
    List<Deb> providers = List.of();
    if (entry.origin() instanceof RequestedName name && !name.picksVersions()) {
      String architecture =
          name.qualifier().isEmpty() ? catalog.nativeArchitecture() : name.architecture();
      if (catalog.setUp().isConfigured(architecture)) {
        providers = matcher.satisfying(architecture, Atom.anyVersion(name.bound().name(), ""));
      }
    }
    return entry.narrowedTo(catalog.candidates(providers), entry.origin());
  }

  /** The entry as one for just that version, which explanations then name. */
  public static Requirement narrowed(Requirement entry, Deb version, Catalog catalog) {
    String text = catalog.identity(version).shortName() + " = " + version.version();
    return entry.narrowedTo(
        catalog.candidates(List.of(version)), new Origin.OfName(text, version.name(), List.of()));
  }

  private Requirement visible(Requirement entry) {
    List<Deb> all = catalog.debs(entry.candidates().packages());
    List<Deb> meant = matcher.hidden().without(all);
    return meant.size() == all.size()
        ? entry
        : entry.narrowedTo(catalog.candidates(meant), entry.origin());
  }
}
