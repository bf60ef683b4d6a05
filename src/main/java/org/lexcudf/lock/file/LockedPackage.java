package org.lexcudf.lock.file;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexcudf.base.Printable;
import org.lexcudf.model.parts.Identity;

/**
 * One package of a lock.
 *
 * @param control its relations as a system has recorded them, if that has this very version
 * @param notes the fields that lexcudf does not know, each with its value in JSON
 */
public record LockedPackage(
    Identity key,
    Download download,
    Links links,
    Map<String, String> control,
    Map<String, String> notes) {
  /** A reason to be in the lock other than an entry or another package. */
  public enum Mark {
    /** It is one of the packages that every system has. */
    ESSENTIAL,
    /** It was on the system that the first lock started from. */
    PREINSTALLED,
    /** Nothing leads to it, but the criteria wanted it, or its lock had no request. */
    KEPT;

    /** The marks of a package that is to stay for its own sake. */
    public static final ImmutableSet<Mark> STAYING = ImmutableSet.of(PREINSTALLED, KEPT);
  }

  /**
   * Why it is there, and what is there for it. A key has a version only if the lock has several of
   * its name.
   *
   * @param requestedAs the entries and preferences that it answers
   * @param dependencies the packages that meet its dependencies, in order
   * @param recommends the others that are there since it recommends them
   */
  public record Links(
      List<String> requestedAs,
      Set<Mark> marks,
      List<Identity> dependencies,
      List<Identity> recommends) {}

  static final String SOURCE = "source";

  public boolean isSource() {
    return key.architecture().equals(SOURCE);
  }

  /** Its name and version, for a message. */
  public String label() {
    return Printable.of(key.name() + " " + key.version());
  }

  public boolean is(Mark mark) {
    return links.marks().contains(mark);
  }

  public LockedPackage with(Links others) {
    return new LockedPackage(key, download, others, control, notes);
  }

  public LockedPackage without(Set<Mark> marks) {
    Set<Mark> left = Sets.difference(links.marks(), marks).immutableCopy();
    return with(new Links(links.requestedAs(), left, links.dependencies(), links.recommends()));
  }
}
