package org.lexcudf.ecosystem.debian.archive;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.catalog.AtomMatcher;
import org.lexcudf.ecosystem.debian.catalog.BuildNeeds;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.NameOffers;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.parts.Sketch;

/** Makes the {@link Sketch} of an archive straight from its text, and keeps no clause. */
public final class Sketcher {
  /** A name that more packages have or provide is left out, which keeps the work linear. */
  private static final int MOST_OFFERS = 256;

  /** Only the best few options of an alternative are noted. */
  private static final int MOST_OPTIONS = 16;

  /** A thread takes so many packages at a time, and reads a clause that they share only once. */
  private static final int PORTION = 8192;

  /** The dependencies that have been read, each with its entries in a package's needs. */
  private record Known(NameTable texts, List<int[]> entries) {}

  private final DebianArchive archive;
  private final AtomMatcher matcher;
  private final Map<String, Known> byArchitecture = new HashMap<>();
  private final IntList ids = new IntList();
  private final IntList needs = new IntList();
  private final IntList rivals = new IntList();

  private Sketcher(DebianArchive archive) {
    this.archive = archive;
    this.matcher = archive.matcher();
  }

  public static Sketch sketch(DebianArchive archive, Threads threads, StopSignal stop) {
    List<Deb> debs = archive.catalog().debs();
    Sketch sketch = new Sketch(new int[debs.size()][], new int[debs.size()][]);
    threads.map(
        "lexcudf-sketch",
        Lists.partition(debs, PORTION),
        portion -> {
          stop.check();
          Sketcher sketcher = new Sketcher(archive);
          portion.forEach(deb -> sketcher.enter(deb, sketch));
          return portion;
        });
    return sketch;
  }

  private void enter(Deb deb, Sketch sketch) {
    needs.clear();
    rivals.clear();
    BuildNeeds build = deb.listing().build();
    if (deb.siblings().size() > MOST_OFFERS || (build != null && build.ban() != null)) {
      leaveOut();
    } else {
      if (build == null) {
        addDependencies(deb);
      } else {
        for (BuildNeeds.Dependency dependency : build.depends()) {
          addClause(
              build.hostArchitecture(), dependency.alternatives(), dependency.kind().isOfBuild());
        }
      }
      addRivals(deb, deb.siblings());
      addRivals(deb, matcher.excludedTwins(deb));
      addConflicts(deb, deb.listing().conflicts());
      addConflicts(deb, archive.omittedConflicts(deb));
    }
    sketch.needs()[deb.id()] = needs.toArray();
    sketch.rivals()[deb.id()] = rivals.toArray();
  }

  private void addDependencies(Deb deb) {
    Known known =
        byArchitecture.computeIfAbsent(
            deb.architecture(), unused -> new Known(new NameTable(), new ArrayList<>()));
    ids.clear();
    deb.stanza().addClauseIds(Key.PRE_DEPENDS, known.texts(), ids);
    deb.stanza().addClauseIds(Key.DEPENDS, known.texts(), ids);
    for (int i = 0; i < ids.size(); i++) {
      int id = ids.get(i);
      if (id < known.entries().size()) {
        needs.addAll(known.entries().get(id));
      } else {
        int start = needs.size();
        addClause(deb.architecture(), Atom.parse(known.texts().text(id)), false);
        known.entries().add(Arrays.copyOfRange(needs.array(), start, needs.size()));
      }
    }
  }

  private void addClause(String architecture, List<Atom> alternatives, boolean isOfBuild) {
    for (int i = 0; i < alternatives.size(); i++) {
      Atom atom = alternatives.get(i);
      NameOffers offered = archive.catalog().offersOf(atom.name());
      if (!isCrowded(offered)) {
        List<Deb> options = matcher.satisfying(architecture, atom, offered);
        for (int j = 0; j < Math.min(options.size(), MOST_OPTIONS); j++) {
          if (!isOfBuild || !AtomMatcher.isBarredAsNative(options.get(j).listing(), atom)) {
            needs.add(options.get(j).id());
          }
        }
      }
    }
    needs.add(Sketch.END);
  }

  private void addConflicts(Deb owner, List<Atom> conflicts) {
    for (int i = 0; i < conflicts.size(); i++) {
      NameOffers offered = archive.catalog().offersOf(conflicts.get(i).name());
      if (isCrowded(offered)) {
        leaveOut();
      } else {
        addRivals(owner, matcher.excluded(owner, conflicts.get(i), offered));
      }
    }
  }

  private void addRivals(Deb owner, List<Deb> excluded) {
    for (int i = 0; i < excluded.size(); i++) {
      if (excluded.get(i) != owner) {
        rivals.add(excluded.get(i).id());
      }
    }
  }

  /** A clause without options keeps the package out of every installation. */
  private void leaveOut() {
    needs.add(Sketch.END);
  }

  private static boolean isCrowded(NameOffers offered) {
    return offered.own().size() + offered.providers().size() > MOST_OFFERS;
  }
}
