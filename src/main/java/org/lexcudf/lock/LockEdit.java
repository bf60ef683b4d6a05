package org.lexcudf.lock;

import java.util.List;
import org.lexcudf.base.Joined;

/**
 * What a command says of an earlier lock, besides its request.
 *
 * @param drop the entries, holds and packages that the lock is to let go of
 * @param fresh whether the request starts anew
 */
public record LockEdit(
    List<String> drop, boolean fresh, boolean allowsDowngrades, boolean allowsChangedFiles) {
  public static final LockEdit NONE = new LockEdit(List.of(), false, false, false);

  public LockEdit plus(LockEdit more) {
    return new LockEdit(
        Joined.lists(drop, more.drop),
        fresh || more.fresh,
        allowsDowngrades || more.allowsDowngrades,
        allowsChangedFiles || more.allowsChangedFiles);
  }
}
