package org.lexcudf.report.text;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.archive.DebianOrigin;
import org.lexcudf.ecosystem.debian.policy.AptBan;
import org.lexcudf.ecosystem.p2.rules.UnitOrigin;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Origin;

/**
 * Origins in English. A requirement that somebody wrote is quoted by its ecosystem's naming; only
 * the rules that nobody wrote need words here.
 */
record OriginPhrases(Labels labels) {
  private static final int SETTINGS_NAMED = 4;

  /** What a package needs or excludes, as it follows "depends on" or "conflicts with". */
  String object(Origin origin) {
    if (origin instanceof Origin.OtherVersions others) {
      return "the other versions of " + Printable.of(others.name());
    } else if (origin instanceof DebianOrigin.OtherArchitectures others) {
      return Printable.of(others.name())
          + " of any other architecture"
          + (others.isMultiArchSame()
              ? " unless both are Multi-Arch: same at one version"
              : " (it is not Multi-Arch: same)");
    } else if (origin instanceof UnitOrigin.Stated stated) {
      return requirement(stated);
    }
    return labels.naming().show(origin)
        + (origin instanceof DebianOrigin.Dependency dependency ? aside(dependency.kind()) : "");
  }

  private static String aside(DebianOrigin.Dependency.Kind kind) {
    return switch (kind) {
      case OF_PACKAGE, OF_SOURCE -> "";
      case FIRST_ALTERNATIVE -> " (the first alternative)";
      case IMPLIED -> " (implied)";
    };
  }

  /** The two ends of a range as one requirement, such as "b >= 2, < 3" or "b (>= 2, << 3)". */
  String object(List<Origin> ends) {
    String lower = object(ends.get(0));
    if (ends.size() == 1) {
      return lower;
    }
    String upper = object(ends.get(1));
    String name = labels.naming().showName(ends.get(0).names().get(0));
    if (lower.equals(name) || upper.equals(name)) {
      // A bound that every version meets is restated as the bare name.
      return lower.equals(name) ? upper : lower;
    } else if (lower.startsWith(name + " >") && upper.startsWith(name + " <")) {
      return lower + "," + upper.substring(name.length());
    } else if (lower.startsWith(name + " (>") && upper.startsWith(name + " (<")) {
      return lower.substring(0, lower.length() - 1) + ", " + upper.substring(name.length() + 2);
    }
    return lower + " and " + upper;
  }

  private String requirement(UnitOrigin.Stated stated) {
    String text = labels.naming().show(stated);
    String object =
        switch (stated.role()) {
          case MATCH -> text;
          case GREEDY_USER -> "a unit that asks greedily for " + text;
          case MATCH_FOR_PATCHED -> text + " for the units that it patches";
          case LIFTING_PATCH -> "a patch that lifts its exclusion of " + text;
        };
    List<String> patches = Lists.transform(stated.replacers(), labels::pkg);
    return patches.isEmpty() || stated.role() == UnitOrigin.Role.LIFTING_PATCH
        ? object
        : object + " (or else the patch " + Printable.shortened(patches, " or ") + ")";
  }

  /**
   * What follows the name of a package that is kept out. A unit whose requirement nothing brings in
   * can be installed with others, so it is not said that it cannot.
   */
  String banned(Origin.Ban ban) {
    return ban instanceof UnitOrigin.NotBroughtIn passive
        ? notBroughtIn(passive)
        : "cannot be installed: " + ban(ban);
  }

  private static String notBroughtIn(UnitOrigin.NotBroughtIn passive) {
    return Printable.of(
        "requires " + passive.selector() + " without bringing it in, and nothing else does");
  }

  /** Why a package is kept out. */
  String ban(Origin.Ban ban) {
    if (ban instanceof Origin.Vanished) {
      return "it is locked, but no longer listed";
    } else if (ban instanceof AptBan.Plain plain) {
      return switch (plain) {
        case LEFT_OUT -> "the request leaves it out";
        case ON_HOLD -> "it is on hold";
        case NEW_FORBIDDEN -> "the request forbids new packages";
        case PHASED -> "it is a phased update that has not reached this machine";
        case STILL_PHASING -> "it is a phased update that has not reached every machine";
        case UNASKED_SOURCE -> "it is a source package, and the request does not ask for it";
      };
    } else if (ban instanceof DebianOrigin.OtherHosts hosts) {
      return Printable.of(
          "it is built only for "
              + Texts.listed(hosts.architectures(), SETTINGS_NAMED)
              + (hosts.host().equals("all")
                  ? ", and has no package for all architectures"
                  : ", and not for " + hosts.host()));
    } else if (ban instanceof AptBan.Pinned pinned) {
      return Printable.of(pinning(pinned));
    } else if (ban instanceof AptBan.OtherVersionNamed named) {
      return Printable.of(
          "the request, by a version or a suite that it names, asks for " + named.version());
    } else if (ban instanceof AptBan.Unconfigured lacking) {
      return Printable.of("the system lacks the architecture " + lacking.architecture());
    } else if (ban instanceof AptBan.OutOfStep skew) {
      Identity twin = skew.twinsCandidate();
      return Printable.of(
          "apt keeps it in step with "
              + twin.qualifiedName()
              + ", whose candidate is "
              + twin.version());
    } else if (ban instanceof UnitOrigin.FalseFilter filtered) {
      return Printable.of(
          "its filter "
              + filtered.filter()
              + " is false here; the environment has "
              + settings(filtered));
    } else if (ban instanceof UnitOrigin.ExcludesItself excluding) {
      return Printable.of("it excludes " + excluding.requirement() + ", and is a match itself");
    } else if (ban instanceof UnitOrigin.NotBroughtIn passive) {
      return "it " + notBroughtIn(passive);
    }
    return labels.naming().show(ban);
  }

  private static String pinning(AptBan.Pinned pinned) {
    String own =
        "it has the pin "
            + pinned.pin()
            + (pinned.suite().isEmpty() ? "" : " in " + pinned.suite());
    if (pinned.pin() < 0 || pinned.candidate().isEmpty()) {
      return own;
    }
    return pinned.pin() < pinned.candidatesPin()
        ? own + ", and " + pinned.candidate() + " has " + pinned.candidatesPin()
        : "pinning hides it, since the candidate is " + pinned.candidate();
  }

  private static String settings(UnitOrigin.FalseFilter filtered) {
    return Texts.listed(
        filtered.values().entrySet().stream()
            .map(
                each ->
                    each.getValue().isEmpty()
                        ? "no " + each.getKey()
                        : each.getKey() + "=" + each.getValue())
            .toList(),
        SETTINGS_NAMED);
  }
}
