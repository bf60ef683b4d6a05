package org.lexcudf.report.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.lexcudf.report.picture.Svg.escape;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.model.Preference;
import org.lexcudf.model.request.Change;
import org.lexcudf.report.argument.FixText;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.text.PlanText;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.report.words.Texts;
import org.lexcudf.solve.TermMeasure;

/** A plan, or the reason that there is none, as one self-contained page. */
public final class Html {
  private static final int TREE_LINES = 400;

  private Html() {}

  private static String measures(Plan plan) {
    StringBuilder rows = new StringBuilder();
    for (TermMeasure measure : plan.notableMeasures()) {
      String title = MeasureText.title(measure.term());
      rows.append(row("td", "", title, measure.value().toString(), MeasureText.status(measure)));
    }
    List<Preference> preferences = plan.task().problem().preferences();
    for (int i = 0; i < preferences.size(); i++) {
      Preference each = preferences.get(i);
      String degree = "degree " + plan.solved().degrees().get(i);
      rows.append(row("td", "", each.text(), degree, "of " + each.formula().degrees()));
    }
    String head = row("th", "", "Criterion", "Value", "Status");
    return rows.isEmpty()
        ? ""
        : "<h2>Measures</h2>\n<table class=\"measures\">\n" + head + rows + "</table>\n";
  }

  public static String plan(PlanText text, String source) {
    Plan plan = text.plan();
    Labels labels = text.labels();
    StringBuilder body = new StringBuilder(measures(plan)).append("<h2>Changes</h2>\n");
    body.append(
        "<p><input id=\"search\" type=\"search\" aria-label=\"Search the changes\" placeholder=\"Search names, actions and reasons\"> ");
    body.append("<span id=\"count\" role=\"status\"></span></p>\n<table id=\"changes\">\n<thead>");
    body.append(row("th", "", "Action", "Package", "Before", "After", "Reason"))
        .append("</thead>\n<tbody>\n");
    for (Change change : labels.sorted(plan.causes().changes())) {
      String action = change.kind().toString();
      String name = labels.name(change.name());
      String before = labels.versions(change.before());
      String after = labels.versions(change.after());
      body.append(row("td", action, action, name, before, after, text.reason(change.name())));
    }
    body.append("</tbody>\n</table>\n");
    if (!plan.omissions().isEmpty()) {
      body.append("<h2>Left out</h2>\n").append(preformatted(text.omissions()));
    }
    if (!plan.keptBack().isEmpty()) {
      body.append("<h2>Kept back</h2>\n").append(preformatted(text.keptBack()));
    }
    return page(source, text.headline(), body.toString());
  }

  public static String refutation(RefutationText text, String source) {
    StringBuilder body = new StringBuilder("<h2>The conflict</h2>\n");
    body.append("<div class=\"picture\">")
        .append(new GraphSvg(Graphs.of(text)).draw())
        .append("</div>\n");
    List<String> reasons = text.reasons();
    body.append(preformatted(reasons));
    List<String> whole = text.tree("", TREE_LINES);
    if (Collections.indexOfSubList(reasons, whole) != 0) {
      body.append(
          "<details><summary>More of the argument</summary>\n"
              + preformatted(whole)
              + "</details>\n");
    }
    text.notes().forEach(note -> body.append("<p>" + escape(note) + "</p>\n"));
    if (!text.suggestions().isEmpty()) {
      body.append("<h2>" + escape(text.fixesHeading()) + "</h2>\n<ol>\n");
      text.suggestions().forEach(fix -> body.append(item(fix)));
      body.append("</ol>\n");
    }
    return page(source, text.verdict(), body.toString());
  }

  private static String item(FixText fix) {
    List<String> lines = Lists.newArrayList("<b>" + escape(fix.action()) + ".</b>");
    fix.commands().forEach(command -> lines.add("<code>" + escape(command) + "</code>"));
    fix.danger().ifPresent(warning -> lines.add("<b>" + escape(warning) + "</b>"));
    lines.add("Result: " + escape(fix.result()) + ".");
    return "<li>" + String.join("<br>", lines) + "</li>\n";
  }

  private static String preformatted(List<String> lines) {
    return "<pre>" + escape(Texts.join(lines)) + "</pre>\n";
  }

  private static String row(String tag, String style, String... cells) {
    return Arrays.stream(cells)
        .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr class=\"" + style + "\">", "</tr>\n"));
  }

  private static String page(String source, String headline, String body) {
    Map<String, String> parts =
        Map.of("source", escape(Printable.of(source)), "headline", escape(headline), "body", body);
    try (InputStream template = requireNonNull(Html.class.getResourceAsStream("page.html"))) {
      // One pass, so that a placeholder inside a package's text stays text.
      return Pattern.compile("\\{\\{(\\w+)}}")
          .matcher(new String(template.readAllBytes(), UTF_8))
          .replaceAll(name -> Matcher.quoteReplacement(requireNonNull(parts.get(name.group(1)))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
