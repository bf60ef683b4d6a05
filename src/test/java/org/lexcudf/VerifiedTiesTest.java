package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.p2.policy.Site;
import org.lexcudf.explain.ties.OpenChoice;
import org.lexcudf.explain.ties.Ties;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.RandomRegistry;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.DebianWorld;

/**
 * A real run does not verify the installations that ties speaks of. Here each passes the verifier
 * and measures as well as the plan, in every ecosystem and under its own criteria too.
 */
class VerifiedTiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  /** The ecosystems, with Debian in both its forms. */
  enum Kind {
    CUDF,
    LISTS,
    SCENARIO,
    P2,
    REGISTRY
  }

  private static Document document(Kind kind, Random random) {
    return switch (kind) {
      case CUDF -> Documents.document(Scenarios.random(random, 4 + random.nextInt(8)).problem());
      case LISTS, SCENARIO -> {
        DebianWorld world = DebianWorld.random(random, 5 + random.nextInt(15));
        yield installing(
            Scenarios.pick(random, world.packages()).qualifiedName(),
            kind == Kind.LISTS
                ? world.open()
                : Documents.open(world.scenario("Strict-Pinning: no\n")));
      }
      case P2 -> {
        Site site = Site.random(random, random.nextInt(4) == 0);
        yield installing(
            Scenarios.pick(random, site.units()).id(),
            Documents.open(
                Source.ofText("profile", site.profile()),
                List.of(Source.ofText("content.xml", site.repository())),
                null));
      }
      case REGISTRY -> {
        RandomRegistry world = RandomRegistry.random(random);
        yield world.registry().build().ask(world.randomRequest(random).wishes()).document;
      }
    };
  }

  private static Document installing(String name, Document document) {
    return document.replacing(
        Request.EMPTY.installing(new RequestParser(document, false).requirement(name)));
  }

  @ParameterizedTest
  @EnumSource
  void everyInstallationThatItClaimsIsValidAndOptimal(Kind kind) {
    Multiset<String> seen = HashMultiset.create();
    for (int seed = 0; seed < SEEDS; seed++) {
      Document document = document(kind, Scenarios.seeded(seed));
      for (String criteria : new String[] {null, "-removed", "-removed,-new", "-new"}) {
        if (Documents.operations(document, criteria).forQuestion().ties(undecided -> {})
            instanceof Ties ties) {
          check(ties, "seed " + seed + ", " + criteria, seen);
        }
      }
    }
    for (String claim : List.of("alternative", "addable", "removable")) {
      assertTrue(seen.count(claim) > SEEDS / 40, seen.toString());
    }
  }

  private static void check(Ties ties, String context, Multiset<String> seen) {
    Installation planned = ties.plan().solved().installation();
    for (OpenChoice choice : ties.choices()) {
      List<OpenChoice.Alternative> all = choice.alternatives();
      for (OpenChoice.Alternative other : all.subList(1, all.size())) {
        assertOptimal(ties, exchanging(planned, all.get(0).changes(), other.changes()), context);
        seen.add("alternative");
      }
    }
    for (int pkg : ties.addable()) {
      assertOptimal(ties, best(ties, List.of(new Demand(List.of(pkg), true)), context), context);
      seen.add("addable");
    }
    for (int pkg : ties.removable()) {
      List<Demand> nothingInItsPlace = new ArrayList<>();
      IntStream.range(0, ties.plan().task().problem().universe().size())
          .filter(other -> other == pkg || !planned.contains(other))
          .forEach(other -> nothingInItsPlace.add(new Demand(List.of(other), false)));
      assertOptimal(ties, best(ties, nothingInItsPlace, context), context);
      seen.add("removable");
    }
  }

  private static Installation exchanging(
      Installation planned, List<Change> undone, List<Change> made) {
    BitSet members = planned.toBitSet();
    for (Change change : undone) {
      change.after().forEach(members::clear);
      change.before().forEach(members::set);
    }
    for (Change change : made) {
      change.before().forEach(members::clear);
      change.after().forEach(members::set);
    }
    return new Installation(members);
  }

  /** The demands are taken literally, since a policy would lift a keep for them. */
  private static Installation best(Ties ties, List<Demand> demands, String context) {
    Task task = ties.plan().task();
    Document literal = task.document().literally(task.problem().request().demanding(demands));
    SolveResult result =
        task.with(ties.plan().solved().criteria()).about(literal).solve(SolveListener.SILENT);
    return assertInstanceOf(SolveResult.Solved.class, result, context).installation();
  }

  private static void assertOptimal(Ties ties, Installation claimed, String context) {
    Problem problem = ties.plan().task().problem();
    SolveResult.Solved plan = ties.plan().solved();
    Criteria criteria = plan.criteria();
    assertEquals(List.of(), Documents.faults(problem, claimed), context);
    assertEquals(
        new Measurer(problem, plan.installation()).measure(criteria),
        new Measurer(problem, claimed).measure(criteria),
        context);
  }
}
