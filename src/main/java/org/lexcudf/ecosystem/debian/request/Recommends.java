package org.lexcudf.ecosystem.debian.request;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.system.AptCall;
import org.lexcudf.ecosystem.debian.system.AptCommand.Switch;

/**
 * The Recommends that apt follows: all of a new package, and of an upgrade those that are new or
 * were met. Under APT::Install-Suggests, Suggests are among them.
 */
public record Recommends(AptCall policy, RequestedChanges requested, List<Key> relations) {
  public Recommends(AptCall policy, RequestedChanges requested) {
    this(policy, requested, relations(policy));
    if (requested.isForBuild()) {
      relations.remove(Key.RECOMMENDS);
    }
  }

  /** The relations that apt follows besides dependencies. */
  public static List<Key> relations(AptCall policy) {
    AptSettings settings = policy.system().settings();
    List<Key> relations = new ArrayList<>();
    if (settings.installsRecommends()
        && !policy.command().has(Switch.BUILD_DEP)
        && !policy.command().has(Switch.NO_RECOMMENDS)) {
      relations.add(Key.RECOMMENDS);
    }
    if (settings.installsSuggests()) {
      relations.add(Key.SUGGESTS);
    }
    return relations;
  }

  private List<DebClause> clauses(Deb deb) {
    List<DebClause> clauses = new ArrayList<>();
    for (Key relation : relations) {
      if (deb.stanza().has(relation)) {
        clauses.addAll(policy.packages().clauses(deb, relation));
      }
    }
    return clauses;
  }

  List<DebClause> followed(Deb deb) {
    if (deb.isInstalled()) {
      return List.of();
    }
    List<DebClause> followed = new ArrayList<>();
    for (DebClause clause : clauses(deb)) {
      // A plain upgrade is kept back for a Recommends that it cannot meet, so it follows all.

      if (!wasDeclined(clause, deb.installedSibling())
          && (policy.command().has(Switch.FORBID_NEW) || canBeMet(clause))) {
        followed.add(clause);
      }
    }
    return followed;
  }

  private boolean canBeMet(DebClause clause) {
    for (Deb option : clause.options()) {
      if (!requested.isRemoved(option) && !policy.command().leavesOut(option)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the installed version recommends one of the same names, and does without. */
  private boolean wasDeclined(DebClause clause, @Nullable Deb installed) {
    if (installed == null) {
      return false;
    }
    for (DebClause old : clauses(installed)) {
      if (!old.isMetAtTheStart() && shareAName(clause, old)) {
        return true;
      }
    }
    return false;
  }

  private static boolean shareAName(DebClause first, DebClause second) {
    for (Atom atom : first.atoms()) {
      if (Atom.mentions(second.atoms(), atom.name())) {
        return true;
      }
    }
    return false;
  }
}
