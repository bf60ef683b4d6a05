package org.lexcudf.cli;

import java.util.List;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Broken;
import org.lexcudf.report.BreakageText;
import org.lexcudf.report.Json;
import org.lexcudf.report.Labels;

/** {@code lexcudf installable}. */
final class InstallableCommand {
  private InstallableCommand() {}

  static int run(Session session) {
    Document document = Input.read(session);
    List<Broken> broken = Breakage.find(document.problem().universe(), session.stop);
    session.finished("check", broken.size() + " broken packages");
    BreakageText text = new BreakageText(broken, new Labels(document.ecosystem()));
    session.answer(
        session.format == ReportFormat.JSON ? Json.breakage(text) : text.text(session.palette()));
    return broken.isEmpty() ? Exit.ANSWERED : Exit.NO;
  }
}
