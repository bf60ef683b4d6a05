package org.lexcudf.ecosystem.cudf;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.Comments;
import org.lexcudf.cudf.CudfDocument;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.cudf.CudfUniverseBuilder;
import org.lexcudf.cudf.ItemRequest;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.ecosystem.AnswerReader;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Inputs;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.model.Answer;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Request;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Universe;

/** Reads CUDF documents, and tells their dialect. */
public record CudfFormat(List<Dialect> dialects) {
  /** opam starts a dump with this line. */
  private static final String CRITERIA_COMMENT = "# Criteria:";

  public Document read(Inputs inputs, ReadOptions options) {
    Source first = inputs.first();
    CudfDocument read = CudfReader.read(first.stream(), first.name(), options);
    Universe universe = read.problem().universe();
    Request request = read.problem().request();
    Set<Identity> background = Set.of();
    if (!inputs.repositories().isEmpty() || !inputs.background().isEmpty()) {
      refuseDialect(universe, first);
      List<Universe> front = universes(inputs.repositories(), options);
      front.add(0, universe);
      List<Universe> back = universes(inputs.background(), options);
      universe = CudfUniverseBuilder.union(ImmutableList.copyOf(Iterables.concat(front, back)));
      background = back.isEmpty() ? Set.of() : Sets.difference(identities(back), identities(front));
      request = ItemRequest.of(read.problem()).resolve(new CudfLookup(universe));
    }
    Source installed = inputs.installed();
    if (installed != null) {
      universe = universe.with(installation(installed, universe));
    }
    List<String> criteria = read.comments().leading(CRITERIA_COMMENT);
    Document document =
        new Document(
            ecosystem(universe, read.comments()),
            request,
            new Document.Provenance(
                read.warnings(),
                read.endWithoutRequest(),
                new AnswerReader(),
                criteria.isEmpty() ? null : criteria.get(0),
                background,
                null,
                null));
    return document;
  }

  /** The ecosystem of a universe that was read from CUDF. */
  public Ecosystem ecosystem(Universe universe, Comments comments) {
    Dialect dialect = dialectOf(universe);
    return dialect == null
        ? LiteralPolicy.ecosystem(universe, new CudfNaming(universe))
        : LiteralPolicy.ecosystem(universe, dialect.naming(universe, comments), dialect.marks());
  }

  /** The properties that some dialect needs to show names and versions. */
  public Set<String> namingProperties() {
    Set<String> properties = new HashSet<>();
    for (Dialect dialect : dialects) {
      properties.addAll(dialect.tellingProperties());
      properties.addAll(dialect.otherProperties());
    }
    return properties;
  }

  private @Nullable Dialect dialectOf(Universe universe) {
    Schema schema = universe.schema();
    for (Dialect dialect : dialects) {
      for (String property : dialect.tellingProperties()) {
        if (schema.find(property).isPresent()) {
          return dialect;
        }
      }
    }
    return null;
  }

  private List<Universe> universes(List<Source> sources, ReadOptions options) {
    List<Universe> universes = new ArrayList<>();
    for (Source source : sources) {
      Universe universe =
          CudfReader.read(source.stream(), source.name(), options.withoutRequest())
              .problem()
              .universe();
      refuseDialect(universe, source);
      universes.add(universe);
    }
    return universes;
  }

  private static Set<Identity> identities(List<Universe> universes) {
    return universes.stream()
        .flatMap(universe -> IntStream.range(0, universe.size()).mapToObj(universe::identity))
        .collect(toImmutableSet());
  }

  private void refuseDialect(Universe universe, Source source) {
    if (dialectOf(universe) != null) {
      throw source.error(
          "CUDF that was made of another format numbers its versions for one document alone, so it cannot be combined with another");
    }
  }

  private static Installation installation(Source source, Universe universe) {
    Answer answer = SolutionReader.read(source.stream(), source.name(), universe);
    if (answer.failed()) {
      throw source.error("this is no installation");
    } else if (!answer.unknownPackages().isEmpty()) {
      throw source.error(
          answer.unknownPackages().get(0) + " is installed, but not in the universe");
    }
    return answer.installation();
  }
}
