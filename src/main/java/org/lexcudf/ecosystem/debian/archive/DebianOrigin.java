package org.lexcudf.ecosystem.debian.archive;

import java.util.List;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Relation;

/** Where the clauses of Debian's packages come from. */
public sealed interface DebianOrigin extends Origin {
  /**
   * A clause of Depends, Pre-Depends, Recommends, Suggests or Build-Depends.
   *
   * @param architecture that of its owner, or the one that a source is built for
   */
  record Dependency(AtomMatcher matcher, String architecture, List<Atom> atoms, Kind kind)
      implements DebianOrigin {
    /** Who states it. */
    public enum Kind {
      OF_PACKAGE,
      OF_SOURCE,
      /** A source states further alternatives, which do not count. */
      FIRST_ALTERNATIVE,
      /** Every build needs it, and no source says so. */
      IMPLIED;

      /** Whether a source has written it. */
      boolean isOfBuild() {
        return this == OF_SOURCE || this == FIRST_ALTERNATIVE;
      }
    }

    @Override
    public String text() {
      return Atom.format(atoms);
    }

    @Override
    public List<String> names() {
      return atoms.stream().map(Atom::name).distinct().toList();
    }

    @Override
    public List<NearMiss> nearMisses() {
      return atoms.stream()
          .flatMap(atom -> new NearMisses(matcher, architecture, kind).of(List.of(atom)).stream())
          .toList();
    }

    /** Whether all that it asks for is of architectures whose lists are not in use. */
    public boolean lacksLists() {
      return atoms.stream().allMatch(atom -> matcher.hasNoListFor(atom.architecture()));
    }

    @Override
    public boolean findsTooOld(int pkg) {
      String version = matcher.catalog().deb(pkg).version();
      return atoms.stream().anyMatch(atom -> atom.findsTooOld(version));
    }

    @Override
    public Relation relation() {
      return atoms.size() == 1 ? atoms.get(0).relation() : Relation.ANY;
    }
  }

  /** An entry of Conflicts or Breaks. */
  record Conflict(Atom atom) implements DebianOrigin {
    @Override
    public String text() {
      return Atom.format(List.of(atom));
    }

    @Override
    public List<String> names() {
      return List.of(atom.name());
    }
  }

  /**
   * The rule that two architectures of a name coexist only as "Multi-Arch: same" at one version.
   */
  record OtherArchitectures(String name, boolean isMultiArchSame) implements DebianOrigin {
    @Override
    public String text() {
      return name;
    }
  }

  /**
   * The rule that a source is built only for the architectures that it lists.
   *
   * @param host the one that is to be built for, or "all"
   */
  record OtherHosts(List<String> architectures, String host) implements DebianOrigin, Origin.Ban {}
}
