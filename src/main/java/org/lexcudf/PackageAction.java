package org.lexcudf;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.request.Change;

/**
 * What a solution does to one name, in the ecosystem's words.
 *
 * @param name as the ecosystem writes it, such as {@code "chrony"} or {@code "wine32:i386"}
 * @param kind what becomes of it
 * @param before the versions that were installed, lowest first
 * @param after the versions that are installed in the solution, lowest first
 * @param replacedBy the packages of other names that take its place
 */
public record PackageAction(
    String name,
    PackageChange.Kind kind,
    List<PackageInfo> before,
    List<PackageInfo> after,
    List<PackageInfo> replacedBy) {
  static PackageAction of(Document document, Change change) {
    List<PackageInfo> before = PackageInfo.of(document, change.before());
    List<PackageInfo> after = PackageInfo.of(document, change.after());
    String name = (before.isEmpty() ? after : before).get(0).name();
    PackageChange.Kind kind = PackageChange.Kind.valueOf(change.kind().name());
    return new PackageAction(
        name, kind, before, after, PackageInfo.of(document, change.successors()));
  }

  /** The actions of some changes, sorted by name. */
  static List<PackageAction> of(Document document, List<Change> changes) {
    return changes.stream()
        .map(change -> of(document, change))
        .sorted(Comparator.comparing(PackageAction::name))
        .toList();
  }

  /** Such as {@code "upgrade core 1.4.2 -> 2.0.0"}. */
  @Override
  public String toString() {
    String arrow = before.isEmpty() || after.isEmpty() ? "" : " -> ";
    String versions = versions(before) + arrow + versions(after);
    String heirs = replacedBy.isEmpty() ? "" : " -> " + Joiner.on(" and ").join(replacedBy);
    return Ascii.toLowerCase(kind.name()) + " " + name + " " + versions + heirs;
  }

  private static String versions(List<PackageInfo> packages) {
    return packages.stream().map(PackageInfo::version).collect(Collectors.joining(", "));
  }

  record Fields(
      @InJson("package") String cudfName,
      String name,
      PackageChange.Kind action,
      List<Version> before,
      List<Version> after,
      @InJson("replacedBy?") List<PackageInfo> replacedBy) {}

  private record Version(long version, String number) {
    static List<Version> of(List<PackageInfo> packages) {
      return Lists.transform(packages, pkg -> new Version(pkg.id().version(), pkg.version()));
    }
  }

  Fields fields() {
    PackageInfo any = (before.isEmpty() ? after : before).get(0);
    return new Fields(
        any.id().name(), any.label(), kind, Version.of(before), Version.of(after), replacedBy);
  }

  /** Actions that are sorted by name, in the order of a plan's text. */
  static List<PackageAction> byKind(List<PackageAction> actions) {
    return ImmutableList.sortedCopyOf(Comparator.comparing(PackageAction::kind), actions);
  }
}
