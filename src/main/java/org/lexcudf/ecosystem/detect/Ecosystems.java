package org.lexcudf.ecosystem.detect;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.cudf.CudfDocument;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.ecosystem.cudf.CudfEcosystem;
import org.lexcudf.ecosystem.cudf.LabelledCudf;
import org.lexcudf.ecosystem.debian.DebianReader;
import org.lexcudf.ecosystem.opam.OpamReader;
import org.lexcudf.ecosystem.p2.P2Reader;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;
import org.lexcudf.model.UniverseBuilder;

/** Opens a document's files, and chooses its ecosystem. */
public final class Ecosystems {
  private static final List<EcosystemReader> READERS =
      List.of(new OpamReader(), new DebianReader(), new P2Reader());

  private Ecosystems() {}

  /** Reads any format. */
  public static Document read(Sources sources, ReadOptions options) {
    for (EcosystemReader reader : options.strict() ? List.<EcosystemReader>of() : READERS) {
      Document document = reader.read(sources);
      if (document != null) {
        return document;
      }
    }
    return readCudf(sources, options);
  }

  public static Document readCudf(Sources sources, ReadOptions options) {
    Source first = sources.first();
    if (!sources.environment().isEmpty()) {
      throw first.error("only p2 repositories take an environment");
    }
    CudfDocument read = CudfReader.read(first.stream(), first.name(), options);
    Problem problem =
        sources.repositories().isEmpty()
            ? read.problem()
            : withRepositories(read.problem(), sources, options);
    Source installed = sources.installed();
    if (installed != null) {
      problem =
          new Problem(
              problem.universe().with(installation(installed, problem.universe())),
              problem.request());
    }
    return new Document(of(problem.universe()), problem, read.warnings(), read.endWithoutRequest());
  }

  private static Problem withRepositories(Problem problem, Sources sources, ReadOptions options) {
    List<Universe> universes = Lists.newArrayList(problem.universe());
    for (Source source : sources.repositories()) {
      universes.add(
          CudfReader.read(source.stream(), source.name(), options.withoutRequest())
              .problem()
              .universe());
    }
    if (universes.stream().anyMatch(universe -> of(universe) instanceof LabelledCudf)) {
      throw sources
          .first()
          .error(
              "CUDF from opam or apt numbers its versions for one document alone, so no other can be added to it");
    }
    return new Problem(UniverseBuilder.union(universes), problem.request());
  }

  private static Installation installation(Source source, Universe universe) {
    SolutionReader.Claim claim = SolutionReader.read(source.stream(), source.name(), universe);
    if (claim.failed() || !claim.strangers().isEmpty()) {
      throw source.error(
          claim.failed()
              ? "this is no installation"
              : claim.strangers().get(0) + " is installed, but not in the universe");
    }
    return claim.installation();
  }

  /** The ecosystem that wrote a CUDF document, which shows in the properties that it declares. */
  public static Ecosystem of(Universe universe) {
    for (EcosystemReader reader : READERS) {
      Ecosystem ecosystem = reader.ofCudf(universe);
      if (ecosystem != null) {
        return ecosystem;
      }
    }
    return new CudfEcosystem(universe);
  }

  /** The properties of CUDF that any ecosystem may need to word an explanation. */
  public static Set<String> labels() {
    Set<String> labels = new HashSet<>();
    for (EcosystemReader reader : READERS) {
      labels.addAll(reader.labels());
    }
    return labels;
  }
}
