package org.lexcudf.project;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Offers;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/** Projects the request, {@code keep}, and the demands. */
final class RequestRules {
  private final Encoding encoding;
  private final Universe universe;
  private final PbProblem pb;
  private final Matches matches;
  private final IntList options = new IntList();

  RequestRules(Encoding encoding) {
    this.encoding = encoding;
    this.universe = encoding.universe;
    this.pb = encoding.pb;
    this.matches = new Matches(universe);
  }

  void project(Problem problem) {
    Request request = problem.request();
    matches.load(request.install());
    for (int i = 0; i < matches.clauseCount(); i++) {
      pb.tag(FactTags.of(Fact.Kind.INSTALL, 0, i));
      requireMatch(i);
    }
    matches.load(request.remove());
    for (int i = 0; i < matches.clauseCount(); i++) {
      pb.tag(FactTags.of(Fact.Kind.REMOVE, 0, i));
      options.clear();
      encoding.ranges.addClause(matches, i, options);
      forbidOptions();
    }
    matches.load(request.upgrade());
    for (int i = 0; i < matches.clauseCount(); i++) {
      pb.tag(FactTags.of(Fact.Kind.UPGRADE, 0, i));
      requireMatch(i);
      int name = universe.names().find(request.upgrade().get(i).name());
      if (name != NameTable.ABSENT) {
        requireOneVersionNoLower(name);
      }
    }
    for (int pkg : universe.installed().packages()) {
      keep(pkg);
    }
    for (int i = 0; i < problem.demands().size(); i++) {
      pb.tag(FactTags.of(Fact.Kind.DEMAND, 0, i));
      demand(problem.demands().get(i));
    }
  }

  private void demand(Demand demand) {
    options.clear();
    for (int i = demand.packages().size() - 1; i >= 0; i--) {
      options.add(encoding.literalOf(demand.packages().get(i)));
    }
    if (demand.present()) {
      encoding.gates.require(Lit.TRUE, options);
    } else {
      forbidOptions();
    }
  }

  private void keep(int pkg) {
    pb.tag(FactTags.of(Fact.Kind.KEEP, pkg, 0));
    switch (universe.keep(pkg)) {
      case NONE -> {}
      case VERSION -> pb.addClause(encoding.literalOf(pkg));
      case PACKAGE -> pb.addClause(encoding.ranges.anyVersion(universe.nameOf(pkg)));
      case FEATURE -> {
        matches.load(pkg, Property.PROVIDES);
        for (int i = 0; i < matches.clauseCount(); i++) {
          requireMatch(i);
        }
      }
    }
  }

  private void requireMatch(int clause) {
    options.clear();
    encoding.ranges.addClause(matches, clause, options);
    encoding.gates.require(Lit.TRUE, options);
  }

  private void forbidOptions() {
    for (int i = 0; i < options.size(); i++) {
      pb.addClause(Lit.not(options.get(i)));
    }
  }

  private void requireOneVersionNoLower(int name) {
    Offers offers = universe.offers();
    int unversioned = Offers.unversionedList(name);
    for (int position = offers.start(unversioned); position < offers.end(unversioned); position++) {
      int pkg = offers.packageAt(position);
      // It offers every version, so nothing can be an upgrade from it, nor can it be one version.
      pb.addClause(universe.isInstalled(pkg) ? Lit.FALSE : Lit.not(encoding.literalOf(pkg)));
    }
    long floor = Long.MIN_VALUE;
    TreeMap<Long, IntList> byVersion = new TreeMap<>();
    for (int position = offers.start(Offers.ownList(name));
        position < offers.start(unversioned);
        position++) {
      int pkg = offers.packageAt(position);
      long version = offers.versionAt(position);
      floor = universe.isInstalled(pkg) ? Math.max(floor, version) : floor;
      if (encoding.literalOf(pkg) != Lit.FALSE) {
        byVersion.putIfAbsent(version, new IntList(1));
        requireNonNull(byVersion.get(version)).add(encoding.literalOf(pkg));
      }
    }
    Set<Integer> candidates = new LinkedHashSet<>();
    options.clear();
    for (Map.Entry<Long, IntList> entry : byVersion.entrySet()) {
      int offered = encoding.gates.or(entry.getValue());
      // The same literal for two versions means that its packages offer both.
      if (entry.getKey() < floor || !candidates.add(offered)) {
        options.add(offered);
      }
    }
    forbidOptions();
    if (candidates.size() > 1) {
      options.clear();
      for (int candidate : candidates) {
        options.add(candidate);
      }
      pb.addLinear(Linear.atMostOne(options.toArray()));
    }
  }
}
