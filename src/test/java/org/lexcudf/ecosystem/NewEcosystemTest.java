package org.lexcudf.ecosystem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.Questions;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Offers;
import org.lexcudf.model.OffersBuilder;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Packages;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.ResolvedClause;
import org.lexcudf.model.ResolvedRelations;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Universe;
import org.lexcudf.model.Value;
import org.lexcudf.operation.ExportFormat;
import org.lexcudf.operation.Operations;
import org.lexcudf.testing.Documents;

/** A format that the rest of the code has never heard of needs only its own few classes. */
class NewEcosystemTest {
  /** Each package has one version, and needs some others. */
  private static final class Toys extends ResolvedRelations implements Packages {
    final List<String> names;
    final Map<String, List<String>> needs;
    final Offers offers;

    Toys(Map<String, List<String>> needs) {
      this.needs = needs;
      this.names = needs.keySet().stream().sorted().toList();
      OffersBuilder builder = new OffersBuilder();
      IntStream.range(0, names.size()).forEach(name -> builder.add(name, 1));
      this.offers = builder.build(names.size());
    }

    Requirement requirement(String name) {
      int[] matches = names.contains(name) ? new int[] {names.indexOf(name)} : new int[0];
      return new Requirement(
          Candidates.of(offers, matches), new Origin.OfName("<" + name + ">", name, List.of()));
    }

    @Override
    public Schema schema() {
      return new Schema(List.of());
    }

    @Override
    public Identity identity(int pkg) {
      return new Identity(names.get(pkg), "α");
    }

    @Override
    public Value value(int pkg, Property property) {
      return property.defaultValue();
    }

    @Override
    protected List<ResolvedClause> clauses(int pkg, Property relation) {
      List<String> needed = relation == Property.DEPENDS ? needs.get(names.get(pkg)) : List.of();
      return needed.stream()
          .map(this::requirement)
          .map(each -> ResolvedClause.of(each.candidates(), each.origin()))
          .toList();
    }

    @Override
    public Inspection inspect(Universe universe, Installation installation) {
      return new Inspection(universe, installation) {
        @Override
        public void checkRelations(int pkg, List<Fault> faults) {
          needs.get(names.get(pkg)).stream()
              .map(Toys.this::requirement)
              .filter(needed -> match(needed) == Universe.NO_PACKAGE)
              .forEach(needed -> faults.add(new Fault.Unmet(pkg, needed.origin())));
        }
      };
    }
  }

  private static Operations installing(String name) {
    Toys toys =
        new Toys(
            Map.of("toy box", List.of("würfel"), "würfel", List.of(), "kite", List.of("wind")));
    Universe universe =
        new Universe(toys.offers, toys, toys, new Installation(new BitSet()), Map.of());
    Naming naming =
        new Naming(universe) {
          @Override
          public Requirement parse(String text) {
            return toys.requirement(text);
          }

          @Override
          protected Iterable<String> allNames() {
            return toys.names;
          }
        };
    Request request = Request.EMPTY.installing(naming.parse(name));
    return Documents.operations(
        new Document(LiteralPolicy.ecosystem(universe, naming), request), null);
  }

  @Test
  void itIsSolvedExplainedAndExportedInItsOwnWords() {
    assertTrue(
        new Questions(installing("toy box"))
            .plan()
            .toString()
            .startsWith("install    toy box  α\ninstall    würfel   α\n"));
    assertTrue(
        new Questions(installing("kite"))
            .plan()
            .toString()
            .contains("kite α depends on <wind>, which no package provides"));
    assertEquals(
        "toy%20box 1, w%c3%bcrfel 1",
        Documents.installed(
            Documents.problem(installing("toy box").encode(ExportFormat.CUDF)), "paranoid"));
  }
}
