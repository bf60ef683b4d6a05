package org.lexcudf.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.lexcudf.model.parts.Hindrance;
import org.lexcudf.model.parts.Relation;

/**
 * Where a clause or a requirement comes from. Each ecosystem has its own kinds, for what its
 * authors write and for the rules that they leave unsaid.
 */
public interface Origin {
  /** The requirement as its author wrote it. */
  String text();

  /**
   * What follows the verb in a sentence.
   *
   * @param shown the requirement as the naming shows it
   * @param label gives the words for a package
   */
  default String phrase(String shown, IntFunction<String> label) {
    return shown;
  }

  /** Its clause's verb, such as "obsoletes", if that is not the {@link DeclaredRelation}'s. */
  default Optional<String> verb() {
    return Optional.empty();
  }

  /** Why nothing offers its names, if more can be said than that. */
  default Optional<String> absence() {
    return Optional.empty();
  }

  /** The names that it asks for, or none if it is a rule that nobody wrote. */
  default List<String> names() {
    return List.of();
  }

  /** The packages that offer what it asks for, and yet are no candidates. */
  default List<NearMiss> nearMisses() {
    return List.of();
  }

  /** How it bounds the version, if it does so in one way only. Otherwise it is ANY. */
  default Relation relation() {
    return Relation.ANY;
  }

  /** Whether a package of the name is too old to meet it. It is true where that is not known. */
  default boolean findsTooOld(int pkg) {
    return true;
  }

  /** A rule that keeps a package out. It is a dependency that has no candidates. */
  interface Ban extends Origin {
    @Override
    default String text() {
      return "";
    }

    /** Why the package is kept out, such as "it is on hold". */
    String reason();

    /** What follows the package's name in a sentence. */
    default String verdict() {
      return "cannot be installed: " + reason();
    }

    default Hindrance hindrance() {
      return Hindrance.DEPENDENCY;
    }
  }

  /** The ban of a locked version that no list has any more. */
  record Vanished() implements Ban {
    @Override
    public String reason() {
      return "it is locked, but no longer listed";
    }
  }

  /** The rule that a package excludes the other versions of its name. */
  record OtherVersions(String name) implements Origin {
    @Override
    public String text() {
      return name;
    }

    @Override
    public String phrase(String shown, IntFunction<String> label) {
      return "the other versions of " + shown;
    }
  }

  /** A requirement on one name, whose near misses are known already. */
  record OfName(String text, String name, List<NearMiss> nearMisses, IntPredicate tooOld)
      implements Origin {
    public OfName(String text, String name, List<NearMiss> nearMisses) {
      this(text, name, nearMisses, pkg -> true);
    }

    @Override
    public boolean findsTooOld(int pkg) {
      return tooOld.test(pkg);
    }

    @Override
    public List<String> names() {
      return List.of(name);
    }
  }
}
