package org.lexcudf;

import java.util.List;
import org.lexcudf.explain.Breakage;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.BreakageText;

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

  private final BreakageText text;

  InstallabilityReport(Breakage breakage) {
    this.text = new BreakageText(breakage);
  }

  @Override
  Rendering rendering() {
    return Rendering.of(text);
  }

  /** How many packages were checked. */
  public int total() {
    return text.total;
  }

  /** How many sources were not checked, since they are for other architectures. */
  public int skipped() {
    return text.skipped;
  }

  /** By cause, the largest group first. */
  public List<BrokenPackage> broken() {
    return text.byCause.entries().stream()
        .map(
            each ->
                new BrokenPackage(
                    new PackageInfo(text.document, each.getValue().pkg()),
                    each.getKey(),
                    List.copyOf(text.reason(each.getValue()))))
        .toList();
  }

  /** The packages that are not broken, but can be installed only if others are asked for too. */
  public List<PackageInfo> notAlone() {
    return text.notAlone.stream().map(each -> new PackageInfo(text.document, each.pkg())).toList();
  }
}
