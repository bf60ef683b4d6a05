package org.lexcudf.report.text;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.lexcudf.base.Printable;
import org.lexcudf.lock.LockChanges;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockSettings;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;
import org.lexcudf.report.words.Columns;

/** What has changed in a lock, in words. */
public final class LockText {
  private static final Map<Switch, String> SWITCHES =
      ImmutableMap.of(
          Switch.ESSENTIAL,
          "--essential",
          Switch.NO_RECOMMENDS,
          "--no-install-recommends",
          Switch.FROM_FILE,
          "the input file's request");

  private LockText() {}

  /** A line for each change. There is at least one, unless the locks say the same. */
  public static List<String> lines(LockChanges changes) {
    Lock before = changes.before();
    Lock after = changes.after();
    List<String> lines = new ArrayList<>();
    if (before.formatVersion() != after.formatVersion()) {
      lines.add(line("format", before.formatVersion() + " -> " + after.formatVersion()));
    }
    Set<String> old = wishes(before);
    Set<String> now = wishes(after);
    Sets.difference(old, now).forEach(wish -> lines.add(line("forget", wish)));
    Sets.difference(now, old).forEach(wish -> lines.add(line("record", wish)));
    List<String> rows = Columns.align(Lists.transform(changes.packages(), LockText::cells));
    for (int i = 0; i < rows.size(); i++) {
      lines.add(line(changes.packages().get(i).kind().toString(), rows.get(i)));
    }
    if (!before.isOfFirstFormat()) {
      lines.addAll(details(before, after));
    }
    if (lines.isEmpty() && !changes.isEmpty()) {
      lines.add(line("update", "the links between the packages, or their order"));
    }
    return lines;
  }

  private static List<String> cells(LockChanges.OfName change) {
    boolean both = !change.before().isEmpty() && !change.after().isEmpty();
    String later =
        change.kind() == Change.Kind.REPLACE
            ? "has another checksum"
            : "-> " + String.join(", ", change.after());
    return List.of(
        change.name(),
        String.join(", ", change.before().isEmpty() ? change.after() : change.before()),
        both ? later : "");
  }

  /** What has changed of the packages that stay. */
  private static List<String> details(Lock before, Lock after) {
    Map<Identity, LockedPackage> old = Maps.uniqueIndex(before.packages(), LockedPackage::key);
    List<String> moved = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (LockedPackage pkg : after.packages()) {
      LockedPackage was = old.getOrDefault(pkg.key(), pkg);
      if (!was.download().equals(pkg.download())
          && !was.download().isOtherFileThan(pkg.download())) {
        moved.add(pkg.key().shortName());
      }
      if (Mark.STAYING.stream().anyMatch(mark -> was.is(mark) && !pkg.is(mark))) {
        lines.add(line("forget", "that " + pkg.key().shortName() + " is to stay for its own sake"));
      }
    }
    if (!moved.isEmpty()) {
      lines.add(line("update", "where to get " + Printable.shortened(moved, ", ")));
    }
    return lines;
  }

  /** The request and the settings, as far as can be in the words of the command line. */
  public static Set<String> wishes(Lock lock) {
    RequestText request = lock.recorded();
    LockSettings settings = lock.settings();
    Set<String> wishes = new LinkedHashSet<>();
    BiConsumer<String, List<String>> option =
        (name, values) ->
            values.stream()
                .filter(value -> !value.isEmpty())
                .forEach(value -> wishes.add(name + " " + Printable.shellWord(value)));
    option.accept("--install", request.get(Part.INSTALL));
    option.accept("--optional", request.get(Part.OPTIONAL));
    option.accept("--remove", request.get(Part.REMOVE));
    option.accept("--prefer", request.get(Part.PREFER));
    option.accept("the hold on", request.get(Part.HOLD));
    option.accept("--criteria", request.get(Part.CRITERIA));
    option.accept("--target-release", List.of(settings.targetRelease()));
    option.accept(
        "--env",
        new TreeMap<>(settings.environment())
            .entrySet().stream().map(pair -> pair.getKey() + "=" + pair.getValue()).toList());
    for (LockSettings.Pin pin : settings.preferences()) {
      wishes.add("the pin " + pin.priority() + " of " + pin.packages() + " (" + pin.pin() + ")");
    }
    wishes.addAll(Maps.filterKeys(SWITCHES, request::has).values());
    return wishes;
  }

  private static String line(String verb, String rest) {
    return Printable.of(Strings.padEnd(verb, 10, ' ') + " " + rest);
  }
}
