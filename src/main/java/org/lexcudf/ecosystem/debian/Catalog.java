package org.lexcudf.ecosystem.debian;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.model.Relation;

/** The Debian packages of a scenario, and which of them a relation means under Multi-Arch. */
final class Catalog {
  private record Provider(Deb deb, Atom provided) {}

  /** The packages that have a name, and those that provide it. */
  private record Name(List<Deb> own, List<Provider> providers) {
    static final Name UNKNOWN = new Name(List.of(), List.of());
  }

  final String nativeArchitecture;
  final List<Deb> installed = new ArrayList<>();

  /** By id. The versions of one name and architecture are neighbours. */
  final List<Deb> debs = new ArrayList<>();

  /** By the architecture of its owners, and then by its text. */
  private final Map<String, Map<String, Need>> knownNeeds = new HashMap<>();

  private final Map<String, Name> byName;
  private int nameCount;

  Catalog(List<Deb> unsorted, String nativeArchitecture) {
    this.nativeArchitecture = nativeArchitecture;
    byName = new LinkedHashMap<>(3 * unsorted.size());
    for (Deb deb : unsorted) {
      enter(deb.name).own().add(deb);
    }
    for (Name name : byName.values().toArray(new Name[0])) {
      if (name.own().size() > 1) {
        name.own().sort(Catalog::compareVersions);
        dropRepeats(name.own());
      }
      register(name.own());
    }
  }

  private Name enter(String text) {
    Name name = byName.get(text);
    if (name == null) {
      name = new Name(new ArrayList<>(0), new ArrayList<>(0));
      byName.put(text, name);
    }
    return name;
  }

  private static int compareVersions(Deb a, Deb b) {
    int order = a.architecture.compareTo(b.architecture);
    order = order != 0 ? order : DpkgOrder.compare(a.version, b.version);
    order = order != 0 ? order : Boolean.compare(a.candidate, b.candidate);
    return order != 0 ? order : Boolean.compare(a.installed, b.installed);
  }

  /** Several package lists may have one version, and so may the status file, which then counts. */
  private static void dropRepeats(List<Deb> sorted) {
    for (int i = sorted.size() - 1; i > 0; i--) {
      Deb later = sorted.get(i);
      Deb earlier = sorted.get(i - 1);
      if (later.version.equals(earlier.version)
          && later.architecture.equals(earlier.architecture)
          && !(later.isPinned() && earlier.isPinned())) {
        Deb kept = earlier.installed ? earlier : later;
        kept.listed = true;
        kept.candidate = earlier.candidate || later.candidate;
        sorted.remove(earlier.installed ? i : i - 1);
      }
    }
  }

  private void register(List<Deb> named) {
    for (int from = 0, to; from < named.size(); from = to) {
      to = from + 1;
      while (to < named.size() && named.get(to).architecture.equals(named.get(from).architecture)) {
        to++;
      }
      List<Deb> siblings = to - from == named.size() ? named : named.subList(from, to);
      for (int i = from; i < to; i++) {
        Deb deb = named.get(i);
        deb.siblings = siblings;
        deb.eldest = named.get(from);
        deb.nameId = i == from ? nameCount++ : deb.eldest.nameId;
        deb.candidate = named.get(to - 1).isPinned() ? deb.candidate : i == to - 1;
        deb.id = debs.size();
        debs.add(deb);
        if (deb.installed) {
          installed.add(deb);
        }
        if (deb.stanza.has(Key.PROVIDES)) {
          for (List<Atom> clause : deb.stanza.relations(Key.PROVIDES)) {
            enter(clause.get(0).name()).providers().add(new Provider(deb, clause.get(0)));
          }
        }
        if (!knownNeeds.containsKey(deb.architecture)) {
          knownNeeds.put(deb.architecture, new ConcurrentHashMap<>(byName.size()));
        }
      }
    }
  }

  /** The names of packages, then those that are provided. */
  Iterable<String> allNames() {
    return byName.keySet();
  }

  Deb deb(int id) {
    return debs.get(id);
  }

  /** The clauses of a relation that needs packages. Depends includes Pre-Depends. */
  List<Need> needs(Deb owner, Key relation) {
    List<Need> known =
        relation == Key.DEPENDS
            ? owner.depends
            : relation == Key.RECOMMENDS ? owner.recommends : null;
    if (known != null) {
      return known;
    }
    List<String> clauses = new ArrayList<>();
    if (relation == Key.DEPENDS) {
      owner.stanza.addClauses(Key.PRE_DEPENDS, clauses);
    }
    owner.stanza.addClauses(relation, clauses);
    Map<String, Need> shared = requireNonNull(knownNeeds.get(owner.architecture));
    Need[] needs = new Need[clauses.size()];
    for (int i = 0; i < needs.length; i++) {
      needs[i] = need(owner, clauses.get(i), shared);
    }
    List<Need> found = List.of(needs);
    if (relation == Key.DEPENDS) {
      owner.depends = found;
    } else if (relation == Key.RECOMMENDS) {
      owner.recommends = found;
    }
    return found;
  }

  private Need need(Deb owner, String clause, Map<String, Need> shared) {
    Need need = shared.get(clause);
    if (need == null) {
      List<Atom> atoms = RelationParser.clause(clause);
      need = new Need(atoms, satisfying(owner, atoms), "");
      shared.put(clause, need);
    }
    return need;
  }

  /**
   * All that cannot be installed beside a package because of what it says or is, but its siblings.
   */
  List<Deb> rivals(Deb owner) {
    List<Deb> rivals = foreignRivals(owner);
    for (Atom atom : conflicts(owner)) {
      rivals.addAll(excluded(owner, atom));
    }
    return rivals;
  }

  /**
   * Conflicts and Breaks. apt may leave one out of a scenario if its target exists only for other
   * architectures, and still enforces it, so those are taken from the same version of a twin.
   */
  List<Atom> conflicts(Deb owner) {
    List<Atom> atoms = owner.stanza.atoms(Key.CONFLICTS, Key.BREAKS);
    for (Deb twin : owner.isPinned() ? twins(owner) : List.<Deb>of()) {
      for (Atom atom :
          !twin.isSiblingOf(owner) && twin.version.equals(owner.version)
              ? twin.stanza.atoms(Key.CONFLICTS, Key.BREAKS)
              : List.<Atom>of()) {
        if (atom.architecture().isEmpty()
            && !Atom.mentions(atoms, atom.name())
            && !isBuiltFor(atom.name(), owner.architecture)) {
          atoms.add(atom);
        }
      }
    }
    return atoms;
  }

  private boolean isBuiltFor(String name, String architecture) {
    for (Deb deb : named(name)) {
      if (deb.architecture.equals(architecture)) {
        return true;
      }
    }
    return false;
  }

  /** The packages of a name, of all architectures. */
  List<Deb> named(String name) {
    return byName.getOrDefault(name, Name.UNKNOWN).own();
  }

  /** The same for a package's name, or none if there is only one architecture. */
  List<Deb> twins(Deb deb) {
    return knownNeeds.size() == 1 ? List.of() : named(deb.name);
  }

  /** The packages that have or provide a name, whatever their version and architecture. */
  List<Deb> offering(String name) {
    return matching(new Atom(name, "", Relation.ANY, ""), (deb, offered) -> true);
  }

  /** The packages that meet one alternative of the owner's dependency, the best choice first. */
  List<Deb> satisfying(Deb owner, Atom atom) {
    return satisfying(owner.architecture, atom);
  }

  /** A name means its own packages, or its providers if there are none. */
  List<Deb> meantBy(Atom atom) {
    String architecture =
        atom.architecture().isEmpty()
            ? usualArchitecture(atom.name())
            : resolve(atom.architecture());
    List<Deb> matches =
        satisfying(architecture, new Atom(atom.name(), "", atom.relation(), atom.version()));
    Predicate<Deb> own =
        deb -> deb.name.equals(atom.name()) && deb.architecture.equals(architecture);
    return named(atom.name()).stream().anyMatch(own)
        ? matches.stream().filter(own).toList()
        : matches;
  }

  /** The native one, unless a name has packages and all are foreign. */
  private String usualArchitecture(String name) {
    List<Deb> named = named(name);
    return named.isEmpty()
            || named.stream().anyMatch(deb -> deb.architecture.equals(nativeArchitecture))
        ? nativeArchitecture
        : named.get(0).architecture;
  }

  private List<Deb> satisfying(String architecture, Atom atom) {
    List<Deb> found =
        matching(atom, (deb, offered) -> suits(architecture, atom.architecture(), deb, offered));
    if (found.size() > 1) {
      found.sort((a, b) -> compareChoices(a, b, atom.name()));
    }
    return found;
  }

  /** The package of the very name first, then a native one, then by standing, name and version. */
  private int compareChoices(Deb a, Deb b, String name) {
    int order = Boolean.compare(b.name.equals(name), a.name.equals(name));
    order =
        order != 0
            ? order
            : Boolean.compare(
                b.architecture.equals(nativeArchitecture),
                a.architecture.equals(nativeArchitecture));
    order =
        order != 0
            ? order
            : b.siblings.get(b.siblings.size() - 1).standing()
                - a.siblings.get(a.siblings.size() - 1).standing();
    order = order != 0 ? order : a.name.compareTo(b.name);
    order = order != 0 ? order : a.architecture.compareTo(b.architecture);
    return order != 0 ? order : b.id - a.id;
  }

  private List<Deb> satisfying(Deb owner, List<Atom> clause) {
    if (clause.size() == 1) {
      return satisfying(owner, clause.get(0));
    }
    List<Deb> found = new ArrayList<>();
    for (Atom atom : clause) {
      found.addAll(satisfying(owner, atom));
    }
    return found;
  }

  /** The packages that the owner's Conflicts or Breaks hits. None of its own name is among them. */
  List<Deb> excluded(Deb owner, Atom atom) {
    boolean everywhere = atom.architecture().isEmpty() || atom.architecture().equals("any");
    return matching(
        atom,
        (deb, offered) ->
            !deb.name.equals(owner.name)
                && (everywhere || offered.equals(resolve(atom.architecture()))));
  }

  /** The other architectures of the owner's name that cannot be installed beside it. */
  List<Deb> foreignRivals(Deb owner) {
    List<Deb> rivals = new ArrayList<>();
    for (Deb other : twins(owner)) {
      if (!other.architecture.equals(owner.architecture)
          && !(owner.isMultiArch("same")
              && other.isMultiArch("same")
              && DpkgOrder.compare(owner.version, other.version) == 0)) {
        rivals.add(other);
      }
    }
    return rivals;
  }

  /** The test is given each package that fits the version, and the architecture of its offer. */
  private List<Deb> matching(Atom atom, BiPredicate<Deb, String> test) {
    List<Deb> found = new ArrayList<>(2);
    Name name = byName.getOrDefault(atom.name(), Name.UNKNOWN);
    for (Deb deb : name.own()) {
      if (test.test(deb, deb.architecture) && atom.admits(deb.version)) {
        found.add(deb);
      }
    }
    for (Provider provider : name.providers()) {
      Atom offer = provider.provided();
      boolean fits =
          atom.relation() == Relation.ANY
              || (offer.relation() == Relation.EQUAL && atom.admits(offer.version()));
      if (fits
          && test.test(
              provider.deb(),
              offer.architecture().isEmpty()
                  ? provider.deb().architecture
                  : offer.architecture())) {
        found.add(provider.deb());
      }
    }
    return found;
  }

  private boolean suits(String architecture, String qualifier, Deb deb, String offered) {
    return switch (qualifier) {
      case "" -> offered.equals(architecture) || deb.isMultiArch("foreign");
      case "any" -> offered.equals("any") || deb.isMultiArch("allowed");
      default -> offered.equals(resolve(qualifier));
    };
  }

  String resolve(String architecture) {
    return architecture.equals("native") || architecture.equals("all")
        ? nativeArchitecture
        : architecture;
  }
}
