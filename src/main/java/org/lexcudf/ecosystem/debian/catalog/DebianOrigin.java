package org.lexcudf.ecosystem.debian.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Relation;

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
      public boolean isOfBuild() {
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
      NearMisses misses = new NearMisses(matcher, architecture, kind);
      return atoms.stream()
          .flatMap(atom -> misses.of(List.of(atom), any -> true).stream())
          .toList();
    }

    @Override
    public Optional<String> absence() {
      boolean lacksList =
          atoms.stream().allMatch(atom -> matcher.hasNoListFor(atom.architecture()));
      return lacksList ? Optional.of("no list for that architecture is in use") : Optional.empty();
    }

    @Override
    public Optional<String> verb() {
      return kind == Kind.OF_PACKAGE ? Optional.empty() : Optional.of("build-depends on");
    }

    @Override
    public String phrase(String shown, IntFunction<String> label) {
      return shown
          + switch (kind) {
            case OF_PACKAGE, OF_SOURCE -> "";
            case FIRST_ALTERNATIVE -> " (the first alternative)";
            case IMPLIED -> " (implied)";
          };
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

  /** The rule that a name's architectures coexist only as "Multi-Arch: same" at one version. */
  record OtherArchitectures(String name, boolean isMultiArchSame) implements DebianOrigin {
    @Override
    public String text() {
      return name;
    }

    @Override
    public String phrase(String shown, IntFunction<String> label) {
      return shown
          + " of any other architecture"
          + (isMultiArchSame
              ? " unless both are Multi-Arch: same at one version"
              : " (it is not Multi-Arch: same)");
    }
  }

  /**
   * The rule that a source is built only for the architectures that it lists.
   *
   * @param host the one that is to be built for, or "all"
   */
  record OtherHosts(List<String> architectures, String host) implements DebianOrigin, Origin.Ban {
    @Override
    public String reason() {
      return host.equals("all")
          ? "it builds no package of Architecture: all"
          : Printable.of(
              "it is built only for "
                  + Printable.listed(architectures, 4)
                  + ", and not for "
                  + host);
    }
  }
}
