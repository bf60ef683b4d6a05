package org.lexcudf;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.RequestText;

/**
 * A request in the ecosystem's own words, such as {@code "ocaml < 5"} or {@code "wine32:i386"}, for
 * {@link CudfProblem#ask}. It is immutable: each method returns an extended copy.
 */
public final class Wishes {
  private static final Wishes NONE = new Wishes(RequestText.NONE);

  final RequestText list;

  private Wishes(RequestText list) {
    this.list = list;
  }

  /** The wishes that ask only for a consistent installation. */
  public static Wishes none() {
    return NONE;
  }

  /** Also installs a match of each requirement. */
  public Wishes install(String... requirements) {
    return new Wishes(
        new RequestText(
            plus(list.install(), requirements),
            list.remove(),
            list.upgrade(),
            list.optional(),
            list.essential()));
  }

  /** Also removes all matches of each requirement. */
  public Wishes remove(String... requirements) {
    return new Wishes(
        new RequestText(
            list.install(),
            plus(list.remove(), requirements),
            list.upgrade(),
            list.optional(),
            list.essential()));
  }

  /** Also upgrades each to a single version that is no lower than before. */
  public Wishes upgrade(String... requirements) {
    return new Wishes(
        new RequestText(
            list.install(),
            list.remove(),
            plus(list.upgrade(), requirements),
            list.optional(),
            list.essential()));
  }

  /** Also installs each p2 unit if it can be had. Other ecosystems refuse such wishes. */
  public Wishes optional(String... requirements) {
    return new Wishes(
        new RequestText(
            list.install(),
            list.remove(),
            list.upgrade(),
            plus(list.optional(), requirements),
            list.essential()));
  }

  /** Also installs Debian's Essential packages. Other ecosystems refuse that wish. */
  public Wishes essential() {
    return new Wishes(
        new RequestText(list.install(), list.remove(), list.upgrade(), list.optional(), true));
  }

  /** Whether the Essential packages are to be installed. */
  public boolean includesEssential() {
    return list.essential();
  }

  private static List<String> plus(List<String> requirements, String[] more) {
    return ImmutableList.<String>builder().addAll(requirements).add(more).build();
  }

  /** What is to be installed. */
  public List<String> toInstall() {
    return list.install();
  }

  /** What is to be installed if it can be had. */
  public List<String> toInstallOptionally() {
    return list.optional();
  }

  /** What is to be removed. */
  public List<String> toRemove() {
    return list.remove();
  }

  /** What is to be upgraded. */
  public List<String> toUpgrade() {
    return list.upgrade();
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Wishes wishes && list.equals(wishes.list);
  }

  @Override
  public int hashCode() {
    return list.hashCode();
  }

  @Override
  public String toString() {
    return "install "
        + toInstall()
        + ", remove "
        + toRemove()
        + ", upgrade "
        + toUpgrade()
        + (list.optional().isEmpty() ? "" : ", optional " + list.optional())
        + (list.essential() ? ", essential" : "");
  }
}
