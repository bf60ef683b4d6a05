package org.lexcudf;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.explain.survey.Broken;
import org.lexcudf.explain.survey.Survey;
import org.lexcudf.report.text.BreakageText;
import org.lexcudf.report.text.SurveyText;
import org.lexcudf.report.words.Palette;

/** The packages that can never be installed, or the sources that cannot be built. */
public final class InstallabilityReport extends Report {
  /**
   * One of them.
   *
   * @param pkg the package
   * @param cause the obstacle at the bottom, which many packages may share
   * @param reason lines that lead from the package to that, or to another broken package
   */
  public record BrokenPackage(
      @InJson(InJson.INLINE) PackageInfo pkg,
      @InJson(InJson.ABSENT) String cause,
      List<String> reason) {}

  private final Survey survey;
  private final SurveyText text;

  InstallabilityReport(Survey survey) {
    this.survey = survey;
    this.text = new SurveyText(survey);
  }

  @Override
  boolean isYes() {
    return survey.sum(part -> part.broken().size()) == 0 && isComplete();
  }

  @Override
  String text(Palette palette) {
    return text.text(palette);
  }

  private record Fields(
      int total,
      int broken,
      @InJson("skipped?") @Nullable Integer skipped,
      List<Group> causes,
      List<BrokenPackage> notAlone,
      @InJson("architectures?") List<String> architectures,
      @InJson("unchecked?") List<String> unchecked,
      @InJson("omissions?") List<String> omissions) {}

  private record Group(
      String cause,
      @InJson("architecture?") @Nullable String architecture,
      List<BrokenPackage> packages) {}

  @Override
  String json() {
    return ReportJson.of(
        new Fields(
            total(),
            survey.sum(part -> part.broken().size()),
            survey.parts().values().stream().anyMatch(Breakage::ofSources) ? skipped() : null,
            groups(),
            dependingOnOthers(),
            text.parts.containsKey("") ? List.of() : List.copyOf(text.parts.keySet()),
            survey.unchecked(),
            survey.omissions()));
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (Map.Entry<String, BreakageText> entry : text.parts.entrySet()) {
      String architecture = Strings.emptyToNull(entry.getKey());
      BreakageText part = entry.getValue();
      for (String cause : part.byCause.keySet()) {
        groups.add(new Group(cause, architecture, described(part.byCause.get(cause), cause, part)));
      }
    }
    return groups;
  }

  private List<BrokenPackage> dependingOnOthers() {
    return text.parts.values().stream()
        .flatMap(part -> described(part.breakage.notAlone(), "", part).stream())
        .toList();
  }

  private static List<BrokenPackage> described(
      List<Broken> alike, String cause, BreakageText part) {
    List<BrokenPackage> packages = new ArrayList<>();
    for (Broken each : alike) {
      PackageInfo pkg = new PackageInfo(part.breakage.document(), each.pkg());
      packages.add(new BrokenPackage(pkg, cause, List.copyOf(part.reason(each))));
    }
    return packages;
  }

  /** How many packages were checked, in all architectures of an archive that has several. */
  public int total() {
    return survey.sum(Breakage::total);
  }

  /** How many sources were not checked, since they have nothing to build here. */
  public int skipped() {
    return survey.sum(Breakage::skipped);
  }

  /** False if an architecture, a list or a stanza could not be checked. The text then names it. */
  public boolean isComplete() {
    return survey.isComplete();
  }

  /** By architecture and then by cause, the largest group first. */
  public List<BrokenPackage> broken() {
    return groups().stream().flatMap(group -> group.packages().stream()).toList();
  }

  /** The packages that are not broken, but can be installed only if others are asked for too. */
  public List<PackageInfo> notAlone() {
    return dependingOnOthers().stream().map(BrokenPackage::pkg).toList();
  }
}
