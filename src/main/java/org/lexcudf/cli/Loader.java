package org.lexcudf.cli;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.apt.AptScenario;
import org.lexcudf.base.Background;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.cudf.Document;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.text.Decoder;

/** Reads a command's input, which is CUDF or, where the command allows, one of Debian's formats. */
final class Loader {
  /** What a command can read besides CUDF with a request. */
  enum Accepts {
    CUDF,
    SCENARIO,
    /** Also a Debian package list, and CUDF without a request. */
    SCENARIO_OR_LIST,
    /** Any of those, of which only the packages count. */
    PACKAGES
  }

  /** A problem, with the criteria that its file asks for. */
  private record Loaded(Problem problem, String criteria) {}

  private final Session session;

  Loader(Session session) {
    this.session = session;
  }

  /** Parses the criteria on a second thread, since loading the parser takes as long as reading. */
  Task load(String input, @Nullable String criteriaArgument, Accepts accepts) {
    String given = session.options.criteria(criteriaArgument);
    String expected = given == null ? Criteria.DEFAULT : given;
    Background<Criteria> parsing =
        new Background<Criteria>() {
          @Override
          protected Criteria compute() {
            return Criteria.parse(expected);
          }
        }.start("lexcudf-criteria");
    Loaded loaded = read(input, accepts);
    String text = given == null ? loaded.criteria() : given;
    Criteria criteria = text.equals(expected) ? parsing.join() : Criteria.parse(text);
    session.terminal.warn(criteria.check(loaded.problem().universe().schema()));
    session.finished("criteria", criteria.levels().size() + " levels");
    return new Task(loaded.problem(), criteria, text);
  }

  Universe loadPackages(String input) {
    return read(input, Accepts.PACKAGES).problem().universe();
  }

  private Loaded read(String input, Accepts accepts) {
    Output.check(session.options.output(), input);
    try (Source source = Source.open(input, session.terminal)) {
      Loaded loaded =
          accepts == Accepts.CUDF || session.options.strict
              ? cudf(source.stream(), source.name(), accepts)
              : sniff(source, accepts);
      session.finished("read", loaded.problem().universe().size() + " packages");
      return loaded;
    }
  }

  private Loaded sniff(Source source, Accepts accepts) {
    Decoder.Preview preview = Decoder.preview(source.stream(), source.name());
    boolean isScenario = AptScenario.isScenario(preview.head());
    if (isScenario && accepts != Accepts.PACKAGES) {
      AptScenario scenario = AptScenario.read(preview.stream(), source.name());
      return new Loaded(scenario.problem(), scenario.criteria());
    } else if (isScenario
        || (accepts != Accepts.SCENARIO && AptScenario.isPackageList(preview.head()))) {
      return new Loaded(
          new Problem(AptScenario.readPackages(preview.stream(), source.name()), Request.EMPTY),
          Criteria.DEFAULT);
    }
    return cudf(preview.stream(), source.name(), accepts);
  }

  private Loaded cudf(InputStream stream, String name, Accepts accepts) {
    Document document =
        CudfReader.read(stream, name, session.options.reading(accepts != Accepts.PACKAGES));
    session.terminal.warn(document.warnings());
    return new Loaded(document.problem(), Criteria.DEFAULT);
  }
}
