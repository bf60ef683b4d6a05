package org.lexcudf;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lexcudf.criteria.Term;
import org.lexcudf.report.picture.Plot;
import org.lexcudf.report.text.FrontText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.solve.Front;

/** The solutions that no other beats on one criterion without losing on another. */
public final class FrontReport extends Report {
  private final Front front;
  private final Questions questions;

  FrontReport(Front front, Questions questions) {
    this.front = front;
    this.questions = questions;
  }

  @Override
  boolean isYes() {
    return !front.points().isEmpty();
  }

  @Override
  String text(Palette palette) {
    return new FrontText(front).text(palette);
  }

  private record Fields(boolean complete, List<String> criteria, List<Point> points) {}

  private record Point(List<BigInteger> values) {}

  @Override
  String json() {
    List<String> criteria = new FrontText(front).headings(Term::criterion);
    List<Point> points = Lists.transform(front.points(), point -> new Point(front.values(point)));
    return ReportJson.of(new Fields(stop().isEmpty(), criteria, points));
  }

  /** A solution for each point, in order of the first criterion; none if there is no solution. */
  public List<Solution> points() {
    return front.points().stream().map(questions::solution).toList();
  }

  /** What cut the search short, so that points may be missing. */
  public Optional<Stop> stop() {
    return questions.stop(front.cutShort());
  }

  /** A plot. */
  public String toSvg() {
    return Plot.of(front).svg();
  }
}
