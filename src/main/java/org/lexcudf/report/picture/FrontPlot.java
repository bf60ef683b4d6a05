package org.lexcudf.report.picture;

import com.google.common.base.Joiner;
import java.math.BigInteger;
import java.util.List;
import org.lexcudf.report.text.FrontText;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.solve.Front;

/**
 * A Pareto front as a plot. The first two costs are the axes, and each point is marked with all its
 * values.
 */
public final class FrontPlot {
  private FrontPlot() {}

  public static String svg(Front front) {
    List<Plot.Point> points =
        front.points().stream().map(front::values).map(FrontPlot::point).toList();
    List<String> headings = new FrontText(front).headings(MeasureText::title);
    String title =
        (front.cutShort() == null ? "Pareto front of " : "Part of the Pareto front of ")
            + String.join(", ", headings);
    return new Plot(title, headings.get(0), headings.get(1), false).add("", points).svg();
  }

  private static Plot.Point point(List<BigInteger> values) {
    return new Plot.Point(
        values.get(0).doubleValue(), values.get(1).doubleValue(), Joiner.on(", ").join(values));
  }
}
