package org.lexcudf.model.parts;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The words that were given for some {@link Setting}s. */
public record SettingValues(ImmutableSetMultimap<Setting, String> words) {
  public static final SettingValues NONE = new SettingValues(ImmutableSetMultimap.of());

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(Iterables.getFirst(words.get(setting), null));
  }

  /**
   * Replaces one setting's words. Empty ones are dropped, but an empty target release is kept,
   * since it overrides the system's default.
   */
  public SettingValues with(Setting setting, Collection<String> others) {
    return new SettingValues(
        ImmutableSetMultimap.<Setting, String>builder()
            .putAll(Multimaps.filterKeys(words, key -> key != setting))
            .putAll(
                setting,
                others.stream()
                    .filter(word -> !word.isEmpty() || setting == Setting.TARGET_RELEASE)
                    .sorted()
                    .toList())
            .build());
  }

  public SettingValues with(Setting setting, String word) {
    return with(setting, List.of(word));
  }

  public SettingValues ofBuild() {
    return new SettingValues(
        ImmutableSetMultimap.copyOf(Multimaps.filterKeys(words, Setting::isOfBuild)));
  }
}
