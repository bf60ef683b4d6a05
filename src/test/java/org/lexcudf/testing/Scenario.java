package org.lexcudf.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Problem;

/** A problem as plain data, with the rules of validity written out apart from the product. */
public record Scenario(
    List<Pkg> packages, List<Need> install, List<Need> remove, List<Need> upgrade) {

  /** An item; an empty operator means any version. */
  public record Need(String name, String operator, long version) {
    public boolean admits(long offered) {
      return switch (operator) {
        case "" -> true;
        case "=" -> offered == version;
        case "!=" -> offered != version;
        case ">=" -> offered >= version;
        case ">" -> offered > version;
        case "<=" -> offered <= version;
        default -> offered < version;
      };
    }

    @Override
    public String toString() {
      return operator.isEmpty() ? name : name + " " + operator + " " + version;
    }
  }

  public record Pkg(
      String name,
      long version,
      boolean installed,
      String keep,
      List<List<Need>> depends,
      List<Need> conflicts,
      List<Need> provides,
      List<List<Need>> recommends,
      long size,
      String group) {
    /** The versions at which it offers a name; -1 stands for all. */
    List<Long> offers(String offered) {
      List<Long> versions = new ArrayList<>();
      if (name.equals(offered)) {
        versions.add(version);
      }
      for (Need feature : provides) {
        if (feature.name().equals(offered)) {
          versions.add(feature.operator().isEmpty() ? -1 : feature.version());
        }
      }
      return versions;
    }

    public boolean matches(Need need) {
      for (long offered : offers(need.name())) {
        if (offered == -1 || need.admits(offered)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public String toString() {
      return name + " " + version;
    }
  }

  public static boolean has(Collection<Pkg> state, Need need) {
    for (Pkg pkg : state) {
      if (pkg.matches(need)) {
        return true;
      }
    }
    return false;
  }

  public static boolean hasAny(Collection<Pkg> state, List<Need> clause) {
    return clause.stream().anyMatch(need -> has(state, need));
  }

  public List<Pkg> installed() {
    return packages.stream().filter(Pkg::installed).toList();
  }

  public static boolean isConsistent(List<Pkg> state) {
    for (Pkg pkg : state) {
      for (List<Need> clause : pkg.depends()) {
        if (!hasAny(state, clause)) {
          return false;
        }
      }
      for (Pkg other : state) {
        if (!other.toString().equals(pkg.toString())
            && pkg.conflicts().stream().anyMatch(other::matches)) {
          return false;
        }
      }
    }
    return true;
  }

  public boolean isSolution(List<Pkg> state) {
    return install.stream().allMatch(need -> has(state, need))
        && remove.stream().noneMatch(need -> has(state, need))
        && upgrade.stream().allMatch(need -> isUpgraded(state, need))
        && installed().stream().allMatch(pkg -> isKept(state, pkg))
        && isConsistent(state);
  }

  public boolean isUpgraded(List<Pkg> state, Need need) {
    Set<Long> before = offered(installed(), need.name());
    Set<Long> after = offered(state, need.name());
    return has(state, need)
        && after.size() == 1
        && !after.contains(-1L)
        && before.stream().allMatch(old -> old != -1 && old <= Collections.min(after));
  }

  private static Set<Long> offered(List<Pkg> state, String name) {
    return state.stream().flatMap(pkg -> pkg.offers(name).stream()).collect(Collectors.toSet());
  }

  public static boolean isKept(List<Pkg> state, Pkg pkg) {
    return switch (pkg.keep()) {
      case "version" -> state.contains(pkg);
      case "package" -> state.stream().anyMatch(other -> other.name().equals(pkg.name()));
      case "feature" -> pkg.provides().stream().allMatch(feature -> has(state, feature));
      default -> true;
    };
  }

  /** Every subset of the packages. */
  public Stream<List<Pkg>> states() {
    return IntStream.range(0, 1 << packages.size())
        .mapToObj(
            bits ->
                IntStream.range(0, packages.size())
                    .filter(i -> (bits >> i & 1) != 0)
                    .mapToObj(packages::get)
                    .toList());
  }

  public List<List<Pkg>> solutions() {
    return states().filter(this::isSolution).toList();
  }

  /** The product numbers packages in the order of the document. */
  public List<Pkg> state(Installation installation) {
    return Arrays.stream(installation.packages()).mapToObj(packages::get).toList();
  }

  public Problem problem() {
    return Documents.problem(text());
  }

  public String text() {
    StringBuilder text =
        new StringBuilder(
            "preamble: \nproperty: size: int = [2], group: string = [\"\"], recommends: vpkgformula = [true!]\n\n");
    for (Pkg pkg : packages) {
      line(text, "package", pkg.name());
      line(text, "version", "" + pkg.version());
      line(text, "depends", formula(pkg.depends()));
      line(text, "conflicts", join(pkg.conflicts(), ", "));
      line(text, "provides", join(pkg.provides(), ", "));
      line(text, "installed", pkg.installed() ? "true" : "");
      line(text, "keep", pkg.keep());
      line(text, "recommends", formula(pkg.recommends()));
      line(text, "size", pkg.size() == 2 ? "" : "" + pkg.size());
      line(text, "group", pkg.group());
      text.append('\n');
    }
    line(text, "request", "random");
    line(text, "install", join(install, ", "));
    line(text, "remove", join(remove, ", "));
    line(text, "upgrade", join(upgrade, ", "));
    return text.toString();
  }

  private static void line(StringBuilder text, String key, String value) {
    if (!value.isEmpty()) {
      text.append(key).append(": ").append(value).append('\n');
    }
  }

  private static String formula(List<List<Need>> clauses) {
    return join(clauses.stream().map(clause -> join(clause, " | ")).toList(), ", ");
  }

  private static String join(List<?> parts, String separator) {
    return parts.stream().map(Object::toString).collect(Collectors.joining(separator));
  }
}
