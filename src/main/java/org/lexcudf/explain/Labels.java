package org.lexcudf.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.model.Change;
import org.lexcudf.model.Item;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Offers;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Universe;

/**
 * Packages and items in the words of their ecosystem, where the document has them: opam's {@code
 * opam-name} and {@code opam-version}, or Debian's {@code name} and {@code number}. All text that
 * it returns is {@link Printable}.
 */
public final class Labels {
  private static final int RUNS_SHOWN = 4;
  private static final int NAMES_SHOWN = 4;
  private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9a-fA-F]{2})+");

  /** How dose marks the names that only stand for a feature. */
  private static final Pattern VIRTUAL = Pattern.compile("^--virtual-(?=.)|(?<=.)--virtual$");

  private final Universe universe;
  private final @Nullable Property nameProperty;
  private final @Nullable Property versionProperty;

  /** Such as ":amd64", which Debian's users leave out; or empty. */
  private final String nativeSuffix;

  public Labels(Universe universe) {
    this.universe = universe;
    nameProperty = property("opam-name").or(() -> property("name")).orElse(null);
    versionProperty = property("opam-version").or(() -> property("number")).orElse(null);
    nativeSuffix = findNativeSuffix();
  }

  public Universe universe() {
    return universe;
  }

  private Optional<Property> property(String name) {
    return universe.schema().find(name);
  }

  private String findNativeSuffix() {
    Property marker = property("native").orElse(null);
    for (int pkg = 0; marker != null && pkg < universe.size(); pkg++) {
      if (universe.value(pkg, marker).toString().equals("1")) {
        String name = decode(universe.nameText(pkg));
        return name.contains(":") ? name.substring(name.lastIndexOf(':')) : "";
      }
    }
    return "";
  }

  public String name(int name) {
    String decoded = plain(universe.names().text(name));
    // A foreign architecture is part of the name for users, but not of the property.
    if (nameProperty == null || universe.versionCount(name) == 0 || decoded.contains(":")) {
      return decoded;
    }
    String own = universe.value(universe.versionAt(name, 0), nameProperty).toString();
    return own.isEmpty() ? decoded : Printable.of(own);
  }

  public String name(String cudfName) {
    int name = universe.names().find(cudfName);
    return name == NameTable.ABSENT ? plain(cudfName) : name(name);
  }

  private String plain(String cudfName) {
    String name = decode(cudfName);
    name = name.contains("--virtual") ? VIRTUAL.matcher(name).replaceAll("") : name;
    return Printable.of(
        name.endsWith(nativeSuffix)
            ? name.substring(0, name.length() - nativeSuffix.length())
            : name);
  }

  static String decode(String name) {
    if (name.indexOf('%') < 0) {
      return name;
    }
    return ESCAPES
        .matcher(name)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    new String(HexFormat.of().parseHex(run.group().replace("%", "")), UTF_8)));
  }

  public String version(int pkg) {
    String own = versionProperty == null ? "" : universe.value(pkg, versionProperty).toString();
    return own.isEmpty() ? Long.toString(universe.version(pkg)) : Printable.of(own);
  }

  public String pkg(int pkg) {
    return name(universe.nameOf(pkg)) + " " + version(pkg);
  }

  /** Such as "a 1..3, 7 or b 2". */
  public String packages(Collection<Integer> packages) {
    Map<Integer, List<Integer>> byName = new LinkedHashMap<>();
    packages.stream()
        .sorted(universe::compare)
        .forEach(
            pkg ->
                byName.computeIfAbsent(universe.nameOf(pkg), name -> new ArrayList<>()).add(pkg));
    List<String> parts =
        byName.entrySet().stream()
            .map(each -> name(each.getKey()) + " " + versions(each.getValue()))
            .toList();
    return shortened(parts, NAMES_SHOWN, " or ");
  }

  /** Versions of one name, with neighbours among those that exist merged into ranges. */
  public String versions(Collection<Integer> packages) {
    List<Integer> sorted = packages.stream().distinct().sorted(universe::compare).toList();
    List<String> runs = new ArrayList<>();
    for (int from = 0, to; from < sorted.size(); from = to) {
      to = from + 1;
      while (to < sorted.size()
          && universe.lag(sorted.get(to)) == universe.lag(sorted.get(to - 1)) - 1) {
        to++;
      }
      runs.add(
          version(sorted.get(from)) + (to - from > 1 ? ".." + version(sorted.get(to - 1)) : ""));
    }
    if (runs.size() > RUNS_SHOWN) {
      return "("
          + sorted.size()
          + " versions from "
          + version(sorted.get(0))
          + " to "
          + version(sorted.get(sorted.size() - 1))
          + ")";
    }
    return String.join(", ", runs);
  }

  static String shortened(List<String> parts, int shown, String separator) {
    if (parts.size() <= shown + 1) {
      return String.join(separator, parts);
    }
    return String.join(separator, parts.subList(0, shown))
        + separator
        + (parts.size() - shown)
        + " more";
  }

  /** One clause of a package's property. */
  public String clause(int pkg, Property property, int index) {
    return universe
        .written(pkg, property, index)
        .map(Printable::of)
        .orElseGet(() -> clause(universe.formula(pkg, property).clauses().get(index)));
  }

  /** The field that makes a package stay. */
  public String keep(int pkg) {
    return universe.written(pkg, Property.KEEP, 0).orElse("keep: " + universe.keep(pkg));
  }

  /** Alternatives that read the same, as a name and its virtual twin do, are shown once. */
  public String clause(List<Item> clause) {
    Set<String> shown = new LinkedHashSet<>();
    for (Item item : clause) {
      String name = name(item.name());
      if (!item.name().contains("--virtual")
          || clause.stream().noneMatch(twin -> isRealTwin(twin, name))) {
        shown.add(item(item));
      }
    }
    return clause.isEmpty() ? "false!" : shortened(List.copyOf(shown), NAMES_SHOWN, " | ");
  }

  private boolean isRealTwin(Item item, String name) {
    return !item.name().contains("--virtual") && name(item.name()).equals(name);
  }

  /**
   * CUDF keeps only the rank of a bound, so with the ecosystem's versions the bound is restated by
   * the nearest version that exists, and left out if all that exist meet it.
   */
  public String item(Item item) {
    String name = name(item.name());
    Relation relation = item.relation();
    if (relation == Relation.ANY) {
      return name;
    } else if (versionProperty == null) {
      return name + " " + relation.symbol() + " " + item.version();
    }
    int exact = universe.find(item.name(), item.version());
    if (exact != Universe.NO_PACKAGE) {
      return name + " " + relation.symbol() + " " + version(exact);
    }
    int id = universe.names().find(item.name());
    if (id == NameTable.ABSENT || relation == Relation.NOT_EQUAL) {
      return name;
    } else if (universe.versionCount(id) == 0) {
      return name + " (in a certain version)";
    }
    int list = Offers.ownList(id);
    int below =
        universe.offers().firstAtLeast(list, item.version()) - universe.offers().start(list);
    String lower = below == 0 ? null : version(universe.versionAt(id, below - 1));
    String higher =
        below == universe.versionCount(id) ? null : version(universe.versionAt(id, below));
    return switch (relation) {
      case AT_LEAST, ABOVE ->
          lower == null ? name : name + (higher != null ? " >= " + higher : " > " + lower);
      case AT_MOST, BELOW ->
          higher == null ? name : name + (lower != null ? " <= " + lower : " < " + higher);
      default ->
          name + " (a version " + (lower == null ? "before " + higher : "after " + lower) + ")";
    };
  }

  /** Such as "upgrade a 1 -> 2". */
  public String change(Change change) {
    return change.kind() + " " + transition(change);
  }

  /** Such as "a 1 -> 2", or "a 1" if the name only comes or goes. */
  public String transition(Change change) {
    boolean both = !change.before().isEmpty() && !change.after().isEmpty();
    return name(change.name())
        + " "
        + versions(change.before())
        + (both ? " -> " : "")
        + versions(change.after());
  }

  /** The existing name that is spelled most like the given one, if any is close. */
  public Optional<String> nearestName(String name) {
    Iterable<String> names =
        () ->
            IntStream.range(0, universe.names().size())
                .mapToObj(id -> plain(universe.names().text(id)))
                .iterator();
    return Spelling.nearest(name, names, name.length() < 3 ? 0 : name.length() < 6 ? 1 : 2)
        .filter(nearest -> !nearest.equals(name));
  }
}
