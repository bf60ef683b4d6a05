package org.lexcudf.cli;

import java.util.List;
import java.util.Map;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Labels;
import org.lexcudf.report.Json;
import org.lexcudf.report.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexcudf installable}. */
@Command(
    name = "installable",
    description = "Lists the packages that can never be installed, by cause.")
final class InstallableCommand implements Job {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "CUDF, a Debian Packages file or an APT scenario.")
  String input = "";

  @Option(names = "--json", description = "Write JSON, for programs.")
  boolean json;

  @Override
  public int run(Session session) {
    Labels labels = new Labels(new Loader(session).loadPackages(input));
    Map<String, List<Breakage.Broken>> broken = Breakage.find(labels, session.stop);
    session.finished("check", broken.size() + " causes");
    session.answer(
        json
            ? Json.breakage(broken, labels)
            : Texts.breakage(broken, labels.universe().size(), session.palette()));
    return broken.isEmpty() ? Exit.ANSWERED : Exit.NO;
  }
}
