package org.lexcudf.ecosystem.input;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.model.parts.SettingValues;

/**
 * What files are read for. A mirror has far more than one question needs, so a reader may leave the
 * rest alone.
 *
 * @param mentions the requirements that the question has, as they were typed
 * @param fields the only free fields that criteria will read, or null if any may be
 * @param judged the locks that are answers to be judged
 */
public record Scope(
    SettingValues settings,
    Purpose purpose,
    List<String> mentions,
    @Nullable Set<String> fields,
    List<Lock> judged) {
  public static final Scope ANY = of(SettingValues.NONE, Purpose.ANY);

  /** What will be asked. */
  public enum Purpose {
    /** It is not known. */
    ANY,
    PLAN,
    LOCK,
    INSTALLABLE,
    BUILDABLE
  }

  public static Scope of(SettingValues settings, Purpose purpose) {
    return new Scope(settings, purpose, List.of(), null, List.of());
  }
}
