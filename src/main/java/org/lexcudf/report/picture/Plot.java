package org.lexcudf.report.picture;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.lexcudf.report.text.FrontText;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.solve.Front;

/** A chart of series of points, as a stand-alone SVG file. */
public final class Plot {
  /** A point, with a note that shows beside it if the chart is sparse, and as its tooltip. */
  public record Point(double x, double y, String note) {}

  private static final int WIDTH = 760;
  private static final int HEIGHT = 480;
  private static final int LEFT = 90;
  private static final int RIGHT = WIDTH - 40;
  private static final int TOP = 50;
  private static final int BOTTOM = HEIGHT - 60;
  private static final int MAX_NOTES = 40;
  private static final List<String> COLOURS =
      List.of("#1259a8", "#c0262d", "#17702f", "#8a5a00", "#6b3fa0");

  /** Round marks along an axis, which on a logarithmic one are powers of ten. */
  private record Axis(double low, double high, double step) {
    static Axis covering(DoubleSummaryStatistics values, boolean logarithmic) {
      double least = values.getCount() == 0 ? 0 : values.getMin();
      double most = Math.max(least + 1, values.getMax());
      double rough = Math.max(1, (most - least) / 8);
      double step = logarithmic ? 1 : roundUp(rough);
      return new Axis(Math.floor(least / step) * step, Math.ceil(most / step) * step, step);
    }

    /** The next number that is 1, 2 or 5 times a power of ten. */
    private static double roundUp(double rough) {
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      for (int factor : List.of(1, 2, 5)) {
        if (rough <= factor * power) {
          return factor * power;
        }
      }
      return 10 * power;
    }

    double place(double value, int from, int to) {
      return from + (to - from) * (value - low) / (high - low);
    }

    double[] marks() {
      return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
          .mapToDouble(i -> low + i * step)
          .toArray();
    }
  }

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final boolean logarithmic;
  private final Map<String, List<Point>> series = new LinkedHashMap<>();

  /** If it is logarithmic, that goes for the vertical axis. */
  public Plot(String title, String xLabel, String yLabel, boolean logarithmic) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.logarithmic = logarithmic;
  }

  /** A Pareto front. The first two costs are the axes, and each point shows all its values. */
  public static Plot of(Front front) {
    List<Point> points = new ArrayList<>();
    for (List<BigInteger> values : Lists.transform(front.points(), front::values)) {
      String note = Joiner.on(", ").join(values);
      points.add(new Point(values.get(0).doubleValue(), values.get(1).doubleValue(), note));
    }
    List<String> headings = new FrontText(front).headings(MeasureText::title);
    String title =
        (front.cutShort() == null ? "Pareto front of " : "Part of the Pareto front of ")
            + String.join(", ", headings);
    return new Plot(title, headings.get(0), headings.get(1), false).add("", points);
  }

  /** A series with a name gets a line through its points, and an entry in the legend. */
  public Plot add(String name, List<Point> points) {
    series.put(name, points);
    return this;
  }

  public String svg() {
    List<Point> all = series.values().stream().flatMap(List::stream).toList();
    Axis across = Axis.covering(all.stream().mapToDouble(Point::x).summaryStatistics(), false);
    Axis up =
        Axis.covering(all.stream().mapToDouble(this::height).summaryStatistics(), logarithmic);
    Svg svg = new Svg(title, WIDTH, HEIGHT);
    svg.text(WIDTH / 2.0, 26, title, "font-size=\"15\" font-weight=\"bold\"");
    svg.text((LEFT + RIGHT) / 2.0, HEIGHT - 16, xLabel, "");
    svg.text(-(TOP + BOTTOM) / 2.0, 18, yLabel, "transform=\"rotate(-90)\"");
    for (double mark : across.marks()) {
      double x = across.place(mark, LEFT, RIGHT);
      svg.path("M" + Svg.point(x, TOP) + "V" + BOTTOM, "stroke=\"#e2e5ea\"");
      svg.text(x, BOTTOM + 18, number(mark), "");
    }
    for (double mark : up.marks()) {
      double y = up.place(mark, BOTTOM, TOP);
      svg.path("M" + Svg.point(LEFT, y) + "H" + RIGHT, "stroke=\"#e2e5ea\"");
      svg.text(
          LEFT - 8, y + 4, number(logarithmic ? Math.pow(10, mark) : mark), "text-anchor=\"end\"");
    }
    int index = 0;
    for (Map.Entry<String, List<Point>> entry : series.entrySet()) {
      String colour = COLOURS.get(index++ % COLOURS.size());
      StringJoiner line = new StringJoiner("L", "M", "");
      for (Point point : entry.getValue()) {
        double x = across.place(point.x(), LEFT, RIGHT);
        double y = up.place(height(point), BOTTOM, TOP);
        line.add(Svg.point(x, y));
        svg.dot(x, y, colour, point.note());
        if (all.size() <= MAX_NOTES && entry.getKey().isEmpty()) {
          svg.text(x, y - 8, point.note(), "font-size=\"10\"");
        }
      }
      if (!entry.getKey().isEmpty()) {
        svg.path(
            entry.getValue().isEmpty() ? "M0 0" : line.toString(), "stroke=\"" + colour + "\"");
        String style = "text-anchor=\"start\" font-weight=\"bold\" fill=\"" + colour + "\"";
        svg.text(LEFT + 12, TOP + 18 * index, entry.getKey(), style);
      }
    }
    return svg.toString();
  }

  private double height(Point point) {
    return logarithmic ? Math.log10(point.y()) : point.y();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }
}
