package org.lexcudf.model;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.parts.Identity;

/**
 * A package that offers what a requirement asks for, but does not meet it.
 *
 * @param pkg {@link Universe#NO_PACKAGE} if the package is hidden
 * @param hidden a package that the files have and no solution may take, or else null
 * @param detail the value that is at fault, in the ecosystem's words, or empty if it is not known
 */
public record NearMiss(int pkg, @Nullable Identity hidden, Mismatch mismatch, String detail) {
  /** Why it does not meet the requirement. */
  public enum Mismatch {
    /** The detail is the version at which it provides the name. */
    VERSION,
    /** It provides the name without a version, and there is a bound. */
    UNVERSIONED,
    /** The detail is its architecture. */
    ARCHITECTURE,
    /** The detail is its architecture, which the system is not set up for. */
    UNCONFIGURED,
    /** It serves every architecture, and so may not be asked for as the native one. */
    NEVER_NATIVE,
    /** It would meet the requirement, but is hidden. The detail is its suite. */
    PIN,
    /** The same, where it is hidden for being a phased update. */
    PHASING,
    /** The same, where it is hidden since the request names another version. */
    DISPLACED,
    /** The detail is what it provides instead. */
    FILTER,
    /** It has the name, but does not declare that it provides it. */
    UNDECLARED
  }

  public NearMiss(int pkg, Mismatch mismatch) {
    this(pkg, mismatch, "");
  }

  public NearMiss(int pkg, Mismatch mismatch, String detail) {
    this(pkg, null, mismatch, detail);
  }

  /** A near miss by version for each of the offered packages that is no candidate. */
  public static List<NearMiss> byVersion(Candidates offered, Candidates fitting) {
    Set<Integer> fits = Set.copyOf(Ints.asList(fitting.packages()));
    return Arrays.stream(offered.packages())
        .filter(pkg -> !fits.contains(pkg))
        .mapToObj(pkg -> new NearMiss(pkg, Mismatch.VERSION))
        .toList();
  }
}
