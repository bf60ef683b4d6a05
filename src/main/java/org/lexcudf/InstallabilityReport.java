package org.lexcudf;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.explain.Survey;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.BreakageText;
import org.lexcudf.report.text.SurveyText;

/** The packages that can never be installed, or the sources that cannot be built. */
public final class InstallabilityReport extends Report {
  /**
   * One of them.
   *
   * @param pkg the package
   * @param cause the obstacle at the bottom, which many packages may share
   * @param reason lines that lead from the package to that, or to another broken package
   */
  public record BrokenPackage(PackageInfo pkg, String cause, List<String> reason) {}

  private final SurveyText text;

  InstallabilityReport(Survey survey) {
    this.text = new SurveyText(survey);
  }

  @Override
  Rendering rendering() {
    return Rendering.of(text);
  }

  /** How many packages were checked, in all architectures of an archive that has several. */
  public int total() {
    return text.sum(part -> part.total);
  }

  /** How many sources were not checked, since they have nothing to build here. */
  public int skipped() {
    return text.sum(part -> part.skipped);
  }

  /** False if an architecture, a list or a stanza could not be checked. The text then names it. */
  public boolean isComplete() {
    return text.isComplete();
  }

  /** By architecture and then by cause, the largest group first. */
  public List<BrokenPackage> broken() {
    List<BrokenPackage> broken = new ArrayList<>();
    for (BreakageText part : text.parts.values()) {
      part.byCause.forEach(
          (cause, each) ->
              broken.add(
                  new BrokenPackage(
                      new PackageInfo(part.document, each.pkg()),
                      cause,
                      List.copyOf(part.reason(each)))));
    }
    return List.copyOf(broken);
  }

  /** The packages that are not broken, but can be installed only if others are asked for too. */
  public List<PackageInfo> notAlone() {
    return text.parts.values().stream()
        .flatMap(
            part -> part.notAlone.stream().map(each -> new PackageInfo(part.document, each.pkg())))
        .toList();
  }
}
