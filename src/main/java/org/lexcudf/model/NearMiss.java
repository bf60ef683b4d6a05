package org.lexcudf.model;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A package that offers what a requirement asks for, but does not meet it.
 *
 * @param pkg {@link Universe#NO_PACKAGE} if the package is hidden
 * @param hidden a package that the files have and the universe has not, or else null
 */
public record NearMiss(int pkg, @Nullable Identity hidden, Mismatch mismatch) {
  /** Why it does not meet the requirement. */
  public enum Mismatch {
    VERSION,
    ARCHITECTURE,
    PIN,
    FILTER,
    /** It has the name, but does not declare that it provides it. */
    UNDECLARED
  }

  public NearMiss(int pkg, Mismatch mismatch) {
    this(pkg, null, mismatch);
  }

  public static NearMiss hiddenByPin(Identity identity) {
    return new NearMiss(Universe.NO_PACKAGE, identity, Mismatch.PIN);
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
