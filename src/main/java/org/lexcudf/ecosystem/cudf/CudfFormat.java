package org.lexcudf.ecosystem.cudf;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.ItemRequest;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.cudf.read.CudfDocument;
import org.lexcudf.cudf.read.CudfReader;
import org.lexcudf.cudf.read.CudfUniverseBuilder;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.cudf.read.SolutionReader;
import org.lexcudf.ecosystem.CallersCriteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.input.AnswerReader;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Answer;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Schema;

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
      universe = CudfUniverseBuilder.union(Joined.lists(front, back));
      background = back.isEmpty() ? Set.of() : Sets.difference(identities(back), identities(front));
      request = ItemRequest.of(read.problem()).resolve(new CudfLookup(universe));
    }
    int listed = universe.size();
    if (inputs.lock() != null && dialectOf(universe) == null) {
      universe = withVanished(universe, inputs.lock());
      request =
          universe.size() == listed
              ? request
              : ItemRequest.of(read.problem()).resolve(new CudfLookup(universe));
    }
    Source installed = inputs.installed();
    if (installed != null) {
      universe = universe.with(installation(installed, universe));
    }
    return new Document(
        universe.size() == listed
            ? ecosystem(universe, read.comments())
            : LiteralPolicy.ecosystem(
                universe,
                new CudfNaming(universe),
                new LiteralPolicy.Marks(Map.of(), List.of(), listed)),
        request,
        new Document.Provenance(
            read.warnings(),
            read.endWithoutRequest(),
            new AnswerReader(),
            callersCriteria(universe, read.comments()),
            background,
            null,
            null));
  }

  /**
   * A dialect numbers its versions for one document, so only plain CUDF has a place for those that
   * have gone.
   */
  private static Universe withVanished(Universe universe, Lock lock) {
    CudfLookup lookup = new CudfLookup(universe);
    Naming naming = new CudfNaming(universe);
    Map<String, String> spellings = new HashMap<>();
    IntStream.range(0, universe.size())
        .forEach(pkg -> spellings.put(naming.name(pkg), universe.identity(pkg).name()));
    ListMultimap<String, Long> vanished = MultimapBuilder.treeKeys().arrayListValues().build();
    for (LockedPackage locked : lock.packages()) {
      String name = spellings.getOrDefault(locked.key().name(), locked.key().name());
      Long version = Longs.tryParse(locked.key().version());
      if (version == null) {
        throw new InputException(
            "the lock is not of CUDF's packages, since it has the version "
                + Printable.quoted(locked.key().version()));
      } else if (lookup.find(name, version) == Universe.NO_PACKAGE) {
        vanished.put(name, version);
      }
    }
    return vanished.isEmpty() || universe.size() == 0
        ? universe
        : CudfUniverseBuilder.withVanished(universe, vanished);
  }

  private CallersCriteria callersCriteria(Universe universe, Comments comments) {
    List<String> lines = comments.leading(CRITERIA_COMMENT);
    Optional<String> line = lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(0));
    Dialect dialect = dialectOf(universe);
    return dialect == null ? new CallersCriteria.Line(line) : dialect.criteria(line);
  }

  /** The ecosystem of a universe that was read from CUDF. */
  public Ecosystem ecosystem(Universe universe, Comments comments) {
    Dialect dialect = dialectOf(universe);
    return dialect == null
        ? LiteralPolicy.ecosystem(universe, new CudfNaming(universe))
        : LiteralPolicy.ecosystem(universe, dialect.naming(universe, comments), dialect.marks);
  }

  /** The properties that some dialect needs to show names and versions. */
  public Set<String> namingProperties() {
    Set<String> properties = new HashSet<>();
    for (Dialect dialect : dialects) {
      properties.addAll(dialect.tellingProperties);
      properties.addAll(dialect.otherProperties);
    }
    return properties;
  }

  private @Nullable Dialect dialectOf(Universe universe) {
    Schema schema = universe.schema();
    for (Dialect dialect : dialects) {
      for (String property : dialect.tellingProperties) {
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
