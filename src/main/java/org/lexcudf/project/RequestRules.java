package org.lexcudf.project;

import com.google.common.primitives.Ints;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/** Projects the request, {@code keep}, and the demands. */
final class RequestRules {
  private final ProjectionContext context;
  private final Universe universe;
  private final PbProblem pb;
  private final Matches matches;
  private final IntList options = new IntList();

  RequestRules(ProjectionContext context) {
    this.context = context;
    this.universe = context.universe;
    this.pb = context.pb;
    this.matches = new Matches(universe.offers());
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
      context.ranges.addClause(matches, i, options);
      forbidOptions();
    }
    matches.load(request.upgrade());
    for (int i = 0; i < matches.clauseCount(); i++) {
      pb.tag(FactTags.of(Fact.Kind.UPGRADE, 0, i));
      requireMatch(i);
      Candidates candidates = request.upgrade().get(i).candidates();
      if (!candidates.isEmpty()) {
        requireOneVersionNoLower(candidates.firstName());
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
      options.add(context.literalOf(demand.packages().get(i)));
    }
    if (demand.present()) {
      context.gates.require(Lit.TRUE, options);
    } else {
      forbidOptions();
    }
  }

  private void keep(int pkg) {
    pb.tag(FactTags.of(Fact.Kind.KEEP, pkg, 0));
    switch (universe.keep(pkg).extent()) {
      case NONE -> {}
      case VERSION -> pb.addClause(context.literalOf(pkg));
      case PACKAGE -> pb.addClause(context.ranges.anyVersion(universe.nameOf(pkg)));
      case FEATURE -> {
        matches.load(universe, pkg, Property.PROVIDES);
        for (int i = 0; i < matches.clauseCount(); i++) {
          requireMatch(i);
        }
      }
    }
  }

  private void requireMatch(int clause) {
    options.clear();
    context.ranges.addClause(matches, clause, options);
    context.gates.require(Lit.TRUE, options);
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
      pb.addClause(universe.isInstalled(pkg) ? Lit.FALSE : Lit.not(context.literalOf(pkg)));
    }
    long floor = Long.MIN_VALUE;
    NavigableMap<Long, IntList> byVersion = new TreeMap<>();
    for (int position = offers.start(Offers.ownList(name));
        position < offers.start(unversioned);
        position++) {
      int pkg = offers.packageAt(position);
      long version = offers.versionAt(position);
      floor = universe.isInstalled(pkg) ? Math.max(floor, version) : floor;
      if (context.literalOf(pkg) != Lit.FALSE) {
        byVersion.computeIfAbsent(version, any -> new IntList(1)).add(context.literalOf(pkg));
      }
    }
    Set<Integer> candidates = new LinkedHashSet<>();
    options.clear();
    for (Map.Entry<Long, IntList> entry : byVersion.entrySet()) {
      int offered = context.gates.or(entry.getValue());
      // The same literal for two versions means that its packages offer both.
      if (entry.getKey() < floor || !candidates.add(offered)) {
        options.add(offered);
      }
    }
    forbidOptions();
    if (candidates.size() > 1) {
      pb.addLinear(Linear.atMostOne(Ints.toArray(candidates)));
    }
  }
}
