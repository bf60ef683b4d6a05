package org.lexcudf.cli;

import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Broken;
import org.lexcudf.report.BreakageText;
import org.lexcudf.report.Json;
import org.lexcudf.report.Labels;
import org.lexcudf.solve.Task;

/** {@code lexcudf installable}. */
final class InstallableCommand {
  private InstallableCommand() {}

  static int run(Session session) {
    Document document = Input.read(session).ecosystem().repository();
    List<Broken> broken =
        Breakage.find(new Task(document.problem(), Criteria.NONE, session.searching, session.stop));
    session.finished("check", broken.size() + " broken packages");
    BreakageText text =
        new BreakageText(broken, document.problem(), new Labels(document.ecosystem()));
    session.answer(
        session.format == ReportFormat.JSON ? Json.breakage(text) : text.text(session.palette()));
    return broken.isEmpty() ? Exit.ANSWERED : Exit.NO;
  }
}
