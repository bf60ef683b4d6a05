package org.lexcudf;

import java.util.List;
import org.lexcudf.report.BreakageText;
import org.lexcudf.report.Rendering;

/** The packages that can never be installed. */
public final class InstallabilityReport extends Report {
  /**
   * One of them.
   *
   * @param pkg the package
   * @param cause the obstacle at the bottom, which many packages may share
   * @param reason lines that lead from the package to that, or to another broken package
   */
  public record BrokenPackage(PackageInfo pkg, String cause, List<String> reason) {}

  private final BreakageText text;

  InstallabilityReport(BreakageText text) {
    this.text = text;
  }

  @Override
  Rendering rendering() {
    return text;
  }

  /** How many packages were checked. */
  public int total() {
    return text.total;
  }

  /** By cause, the largest group first. */
  public List<BrokenPackage> broken() {
    return text.byCause.entries().stream()
        .map(
            each ->
                new BrokenPackage(
                    new PackageInfo(text.labels.ecosystem(), each.getValue().pkg()),
                    each.getKey(),
                    List.copyOf(text.reason(each.getValue()))))
        .toList();
  }
}
