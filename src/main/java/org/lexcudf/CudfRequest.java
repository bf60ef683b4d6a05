package org.lexcudf;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.cudf.ItemRequest;
import org.lexcudf.ecosystem.Document;

/**
 * What to install, remove and upgrade. It is immutable: each method returns an extended copy.
 *
 * @deprecated Its items have CUDF's names and version numbers, so that on a problem of opam or
 *     Debian, {@code "a >= 2"} is about a rank. Use {@link Wishes}.
 */
@Deprecated
public final class CudfRequest {
  private static final CudfRequest EMPTY =
      new CudfRequest(null, ItemRequest.EMPTY, ItemRequest.EMPTY);

  /**
   * The document whose request this one extends, if any. Its request may say more than CUDF can,
   * such as that everything is to be upgraded.
   */
  private final @Nullable Document source;

  private final ItemRequest all;

  /** The entries that were added to those of the source. */
  private final ItemRequest added;

  private CudfRequest(@Nullable Document source, ItemRequest all, ItemRequest added) {
    this.source = source;
    this.all = all;
    this.added = added;
  }

  static CudfRequest of(Document document) {
    return new CudfRequest(document, ItemRequest.of(document.problem()), ItemRequest.EMPTY);
  }

  /** The document with this request in place of its own. */
  Document askedOf(Document document, CudfLookup lookup) {
    if (source != null && source.hasSameUniverse(document)) {
      // As released, a request in CUDF's words starts without the source's preferences.
      return source
          .with(source.request().withPreferences(List.of()))
          .extending(added.resolve(lookup));
    }
    return document.replacing(all.resolve(lookup));
  }

  /** The request that asks only for a consistent installation. */
  public static CudfRequest empty() {
    return EMPTY;
  }

  /**
   * Also installs the items, such as {@code "a"} or {@code "a >= 2"}.
   *
   * @throws InvalidInputException if one is no CUDF item
   */
  public CudfRequest install(String... items) {
    return plus(new ItemRequest(entries(items), List.of(), List.of()));
  }

  /** Also removes the items, which are written as for {@link #install}. */
  public CudfRequest remove(String... items) {
    return plus(new ItemRequest(List.of(), entries(items), List.of()));
  }

  /** Also upgrades the items, which are written as for {@link #install}. */
  public CudfRequest upgrade(String... items) {
    return plus(new ItemRequest(List.of(), List.of(), entries(items)));
  }

  private static List<List<Item>> entries(String[] items) {
    return InvalidInputException.translating(
        () -> Arrays.stream(items).map(item -> List.of(CudfReader.item(item))).toList());
  }

  private CudfRequest plus(ItemRequest more) {
    return new CudfRequest(source, all.plus(more), added.plus(more));
  }

  /** What is to be installed, in CUDF's syntax. */
  public List<String> toInstall() {
    return texts(all.install());
  }

  /** What is to be removed, in CUDF's syntax. */
  public List<String> toRemove() {
    return texts(all.remove());
  }

  /** What is to be upgraded, in CUDF's syntax. */
  public List<String> toUpgrade() {
    return texts(all.upgrade());
  }

  private static List<String> texts(List<List<Item>> entries) {
    return entries.stream().map(Formula::format).toList();
  }

  private List<List<String>> lists() {
    return List.of(toInstall(), toRemove(), toUpgrade());
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof CudfRequest that && lists().equals(that.lists());
  }

  @Override
  public int hashCode() {
    return lists().hashCode();
  }

  @Override
  public String toString() {
    return "install " + toInstall() + ", remove " + toRemove() + ", upgrade " + toUpgrade();
  }
}
