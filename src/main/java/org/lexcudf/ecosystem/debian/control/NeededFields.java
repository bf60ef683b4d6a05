package org.lexcudf.ecosystem.debian.control;

import java.util.Set;

/**
 * The fields that a run will ask for {@linkplain Stanza#field by name}. Once a file is longer than
 * {@code afterBytes}, all others that are no {@link Key} are checked and then dropped.
 */
public record NeededFields(long afterBytes, Set<String> names) {
  public static final NeededFields ALL = new NeededFields(Long.MAX_VALUE, Set.of());

  public NeededFields(Set<String> names) {
    this(64 << 20, names);
  }
}
