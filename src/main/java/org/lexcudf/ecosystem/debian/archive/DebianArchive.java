package org.lexcudf.ecosystem.debian.archive;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.catalog.AtomMatcher;
import org.lexcudf.ecosystem.debian.catalog.BuildNeeds;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.DebianOrigin;
import org.lexcudf.ecosystem.debian.catalog.HiddenVersions;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.OffersBuilder;

/**
 * The clauses of a catalog's packages. Each is resolved when it is first asked for, and only once
 * for all packages of an architecture that write it alike. It is safe for several threads.
 */
public final class DebianArchive {
  private final Catalog catalog;
  private final AtomMatcher matcher;

  /**
   * For each package, those that met its dependencies when it was last inspected. Whether a package
   * meets a dependency does not change, so wherever they are all installed, the dependencies hold.
   */
  final AtomicReferenceArray<int @Nullable []> satisfiers;

  /** By the architecture of its owners, and then by its text. */
  private final Map<String, Map<String, DebClause>> sharedClauses = new HashMap<>();

  /** All sources of an archive are built for the same architecture. */
  private final Map<BuildNeeds.Dependency, DebClause> sharedBuildClauses =
      new ConcurrentHashMap<>();

  private final Map<Atom, DebClause> sharedConflicts = new ConcurrentHashMap<>();

  private final AtomicReferenceArray<@Nullable List<DebClause>> depends;
  private final AtomicReferenceArray<@Nullable List<DebClause>> recommends;
  private final AtomicReferenceArray<@Nullable List<DebClause>> conflicts;
  private final AtomicReferenceArray<@Nullable List<DebClause>> choices;
  private final Supplier<ImmutableSetMultimap<Deb, Deb>> installedObjectors =
      Suppliers.memoize(this::findInstalledObjectors);

  public DebianArchive(Catalog catalog, HiddenVersions hidden) {
    this.catalog = catalog;
    this.matcher = new AtomMatcher(catalog, hidden);
    int size = catalog.debs().size();
    for (String architecture : catalog.architectures()) {
      sharedClauses.put(
          architecture,
          new ConcurrentHashMap<>(architecture.equals(catalog.nativeArchitecture()) ? size : 0));
    }
    depends = new AtomicReferenceArray<>(size);
    recommends = new AtomicReferenceArray<>(size);
    conflicts = new AtomicReferenceArray<>(size);
    choices = new AtomicReferenceArray<>(size);
    satisfiers = new AtomicReferenceArray<>(size);
  }

  public Catalog catalog() {
    return catalog;
  }

  public HiddenVersions hidden() {
    return matcher.hidden();
  }

  public AtomMatcher matcher() {
    return matcher;
  }

  /**
   * The clauses of Depends, Recommends, Suggests or Conflicts. Depends includes Pre-Depends, and
   * Conflicts includes Breaks and what Debian leaves unsaid. For a source, those two are about its
   * build.
   */
  public List<DebClause> clauses(Deb owner, Key relation) {
    AtomicReferenceArray<@Nullable List<DebClause>> cache =
        switch (relation) {
          case DEPENDS -> depends;
          case RECOMMENDS -> recommends;
          case CONFLICTS -> conflicts;
          default -> null;
        };
    List<DebClause> clauses = cache == null ? null : cache.get(owner.id());
    if (clauses == null) {
      clauses =
          relation == Key.CONFLICTS
              ? resolveConflicts(owner)
              : resolveDependencies(owner, relation);
      if (cache != null) {
        cache.set(owner.id(), clauses);
      }
    }
    return clauses;
  }

  /** Those of a package's dependencies that are {@linkplain DebClause#isChoice choices}. */
  public List<DebClause> choices(int pkg) {
    List<DebClause> known = choices.get(pkg);
    if (known == null) {
      List<DebClause> found = new ArrayList<>(clauses(catalog.deb(pkg), Key.DEPENDS));
      found.removeIf(clause -> !clause.isChoice());
      known = List.copyOf(found);
      choices.set(pkg, known);
    }
    return known;
  }

  /**
   * The packages that the owner's conflicts or the Multi-Arch rules exclude. Its own other versions
   * are not among them.
   */
  public List<Deb> rivals(Deb owner) {
    List<Deb> rivals = new ArrayList<>();
    for (DebClause clause : clauses(owner, Key.CONFLICTS)) {
      if (!(clause.origin() instanceof Origin.OtherVersions)) {
        rivals.addAll(clause.options());
      }
    }
    rivals.removeIf(rival -> rival == owner);
    return rivals;
  }

  /** The installed packages that have a package among their {@link #rivals}. */
  public Set<Deb> installedObjectorsTo(Deb deb) {
    return installedObjectors.get().get(deb);
  }

  private ImmutableSetMultimap<Deb, Deb> findInstalledObjectors() {
    ImmutableSetMultimap.Builder<Deb, Deb> objectors = ImmutableSetMultimap.builder();
    for (Deb installed : catalog.installed()) {
      rivals(installed).forEach(rival -> objectors.put(rival, installed));
    }
    return objectors.build();
  }

  private List<DebClause> resolveDependencies(Deb owner, Key relation) {
    BuildNeeds build = owner.listing().build();
    if (build != null) {
      return relation == Key.DEPENDS ? resolveBuildDependencies(build) : List.of();
    }
    List<String> texts =
        relation == Key.DEPENDS
            ? owner.stanza().clauses(Key.PRE_DEPENDS, Key.DEPENDS)
            : owner.stanza().clauses(relation);
    Map<String, DebClause> shared = requireNonNull(sharedClauses.get(owner.architecture()));
    DebClause[] clauses = new DebClause[texts.size()];
    for (int i = 0; i < clauses.length; i++) {
      DebClause clause = shared.get(texts.get(i));
      if (clause == null) {
        clause =
            resolveDependency(
                owner.architecture(),
                Atom.parse(texts.get(i)),
                DebianOrigin.Dependency.Kind.OF_PACKAGE);
        shared.put(texts.get(i), clause);
      }
      clauses[i] = clause;
    }
    return List.of(clauses);
  }

  private List<DebClause> resolveBuildDependencies(BuildNeeds build) {
    if (build.ban() != null) {
      return List.of(new DebClause(catalog, build.ban(), List.of()));
    }
    List<DebClause> clauses = new ArrayList<>(build.depends().size());
    for (BuildNeeds.Dependency dependency : build.depends()) {
      clauses.add(
          sharedBuildClauses.computeIfAbsent(
              dependency,
              each ->
                  resolveDependency(build.hostArchitecture(), each.alternatives(), each.kind())));
    }
    return List.copyOf(clauses);
  }

  private DebClause resolveDependency(
      String architecture, List<Atom> atoms, DebianOrigin.Dependency.Kind kind) {
    Origin origin = new DebianOrigin.Dependency(matcher, architecture, atoms, kind);
    List<Deb> run = atoms.size() == 1 ? matcher.longRun(architecture, atoms.get(0)) : List.of();
    if (!run.isEmpty()) {
      return DebClause.ofRun(catalog, origin, run);
    }
    List<Deb> options = matcher.satisfying(architecture, atoms.get(0), kind);
    for (int i = 1; i < atoms.size(); i++) {
      options.addAll(matcher.satisfying(architecture, atoms.get(i), kind));
    }
    return new DebClause(catalog, origin, options);
  }

  private List<DebClause> resolveConflicts(Deb owner) {
    List<DebClause> clauses = new ArrayList<>();
    if (owner.siblings().size() > 1) {
      clauses.add(
          DebClause.ofRun(catalog, new Origin.OtherVersions(owner.name()), owner.siblings()));
    }
    List<Deb> twins = matcher.excludedTwins(owner);
    if (!twins.isEmpty()) {
      Origin rule = new DebianOrigin.OtherArchitectures(owner.name(), owner.isMultiArch("same"));
      clauses.add(new DebClause(catalog, rule, twins));
    }
    addConflicts(owner, owner.listing().conflicts(), clauses);
    addConflicts(owner, omittedConflicts(owner), clauses);
    return List.copyOf(clauses);
  }

  private void addConflicts(Deb owner, List<Atom> atoms, List<DebClause> clauses) {
    for (int i = 0; i < atoms.size(); i++) {
      DebClause clause = resolveConflict(owner, atoms.get(i));
      if (!clause.options().isEmpty()) {
        clauses.add(clause);
      }
    }
  }

  /**
   * A conflict with a large group is resolved once and shared. The shared clause may list the
   * owner, which is harmless, since no package conflicts with itself. It must not list another
   * package of the owner's name, so only an owner that has none can use it.
   */
  private DebClause resolveConflict(Deb owner, Atom atom) {
    Origin origin = new DebianOrigin.Conflict(atom);
    if (catalog.offersOf(atom.name()).providers().size() >= OffersBuilder.GROUP_SIZE
        && catalog.named(owner.name()).size() == 1) {
      return sharedConflicts.computeIfAbsent(
          atom, unused -> new DebClause(catalog, origin, matcher.hitBy(atom)));
    }
    return new DebClause(catalog, origin, matcher.excluded(owner, atom));
  }

  /**
   * apt may leave a conflict out of a scenario if its target exists only for other architectures,
   * and still enforces it. Such conflicts are taken from the same version of a twin.
   */
  List<Atom> omittedConflicts(Deb owner) {
    List<Deb> twins = catalog.twins(owner);
    if (twins.isEmpty() || !owner.listing().isFromApt()) {
      return List.of();
    }
    List<Atom> known = new ArrayList<>(owner.stanza().conflicts());
    int stated = known.size();
    for (Deb twin : twins) {
      if (twin.version().equals(owner.version())) {
        for (Atom atom : twin.stanza().conflicts()) {
          if (atom.architecture().isEmpty()
              && !Atom.mentions(known, atom.name())
              && catalog.versionsOf(atom.name(), owner.architecture()).isEmpty()) {
            known.add(atom);
          }
        }
      }
    }
    return known.subList(stated, known.size());
  }
}
