package org.lexcudf.explain.fix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText.Part;

/**
 * One wish to give up or to change. It is a fact of the refuted document, unless it is a keep that
 * binds only once a fix's earlier concessions are made.
 *
 * @param pkg the version to ask for, or else {@link Universe#NO_PACKAGE}
 * @param entry what to type into the request for it, if anything
 */
public record Concession(
    Kind kind, Fact fact, Document document, int pkg, @Nullable Requirement entry) {
  /** What the user does, the mildest first. */
  public enum Kind {
    /** Asks for another version in an entry. */
    OTHER_VERSION,
    /** Asks for a newer version of a kept package too. */
    UPGRADE,
    /** Asks to remove a kept package too. */
    REMOVE,
    /** Lifts the keep itself. */
    LIFT,
    /** Takes an entry or a preference out of the request. */
    DROP
  }

  /** The wish no longer binds, and nothing takes its place. */
  static Concession givingUp(Fact wish, Document document) {
    Kind kind = wish.kind() == Fact.Kind.KEEP ? Kind.LIFT : Kind.DROP;
    return new Concession(kind, wish, document, Universe.NO_PACKAGE, null);
  }

  /** How the user gets rid of a keep. */
  static Lifting lifting(Fact keep, Document document) {
    return document
        .naming()
        .advice()
        .lifting(keep.subject(), document.problem().universe().keep(keep.subject()));
  }

  /** How the user gets rid of its keep, if it is about one. */
  public Optional<Lifting> lifting() {
    return fact.kind() == Fact.Kind.KEEP ? Optional.of(lifting(fact, document)) : Optional.empty();
  }

  /** Whether it lets a package go that the system may not work without. */
  public boolean isDangerous() {
    return lifting().filter(Lifting::vital).isPresent();
  }

  /**
   * The kind of entry that the user made, since a policy may turn an upgrade into an installation.
   */
  static Fact.Kind kindAsAsked(Fact wish, Document document) {
    List<Requirement> upgrades = document.request().upgrade();
    boolean isUpgrade =
        wish.kind() == Fact.Kind.INSTALL
            && upgrades.contains(wish.requirement(document.problem()).asAsked());
    return isUpgrade ? Fact.Kind.UPGRADE : wish.kind();
  }

  public Fact.Kind kindAsAsked() {
    return kindAsAsked(fact, document);
  }

  /** The words of what it drops, if a lock to start from has recorded them. */
  public Optional<String> droppedFromLock() {
    Lock lock = document.provenance().lock();
    if (kind != Kind.DROP || lock == null) {
      return Optional.empty();
    }
    Problem problem = document.problem();
    String words =
        fact.kind() == Fact.Kind.PREFER
            ? fact.preference(problem).text()
            : document.naming().showAsAsked(fact.requirement(problem));
    List<String> recorded =
        switch (kindAsAsked()) {
          case INSTALL, REMOVE, PREFER -> lock.recorded().get(Part.valueOf(kindAsAsked().name()));
          default -> List.of();
        };
    return Optional.of(words).filter(recorded::contains);
  }

  /** Whether the user has typed its entry, which may stand beside those of the input file. */
  public boolean isTyped() {
    if (document.hasTypedRequest()
        || document.provenance().lock() == null
        || fact.kind() == Fact.Kind.KEEP) {
      return document.hasTypedRequest();
    }
    Requirement asked = fact.requirement(document.problem()).asAsked();
    Request ofFile = document.asRead().request();
    return Stream.of(ofFile.install(), ofFile.remove(), ofFile.upgrade())
        .flatMap(List::stream)
        .noneMatch(own -> own.asAsked().equals(asked));
  }

  /** The request that the user would make, given concessions that are all facts of one document. */
  static Request applied(List<Concession> concessions, Document document) {
    Problem problem = document.problem();
    Set<Requirement> dropped = new HashSet<>();
    Map<Requirement, Requirement> replaced = new HashMap<>();
    List<Requirement> upgrades = new ArrayList<>();
    List<Requirement> removals = new ArrayList<>();
    Set<Request.Lift> lifted = new HashSet<>();
    List<Preference> preferences = new ArrayList<>(problem.preferences());
    for (Concession each : concessions) {
      Fact fact = each.fact;
      switch (each.kind) {
        case OTHER_VERSION ->
            replaced.put(fact.requirement(problem).asAsked(), requireNonNull(each.entry));
        case UPGRADE -> upgrades.add(requireNonNull(each.entry));
        case REMOVE -> removals.add(requireNonNull(each.entry));
        case LIFT ->
            lifted.add(new Request.Lift(fact.subject(), problem.universe().keep(fact.subject())));
        case DROP -> {
          if (fact.kind() == Fact.Kind.PREFER) {
            preferences.remove(fact.preference(problem));
          } else {
            dropped.add(fact.requirement(problem).asAsked());
          }
        }
      }
    }
    return document
        .request()
        .withoutSafeguards()
        .retaining(entry -> !dropped.contains(entry.asAsked()))
        .map(entry -> replaced.getOrDefault(entry.asAsked(), entry))
        .plus(new Request(List.of(), removals, upgrades))
        .withPreferences(preferences)
        .lifting(lifted);
  }
}
