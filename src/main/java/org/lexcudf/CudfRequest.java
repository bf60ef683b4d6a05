package org.lexcudf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/** What to install, remove and upgrade. It is immutable: each method returns an extended copy. */
public final class CudfRequest {
  private static final CudfRequest EMPTY = new CudfRequest(Request.EMPTY);

  final Request request;

  CudfRequest(Request request) {
    this.request = request;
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
    return new CudfRequest(
        new Request(extend(request.install(), items), request.remove(), request.upgrade()));
  }

  /** Also removes the items, which are written as for {@link #install}. */
  public CudfRequest remove(String... items) {
    return new CudfRequest(
        new Request(request.install(), extend(request.remove(), items), request.upgrade()));
  }

  /** Also upgrades the items, which are written as for {@link #install}. */
  public CudfRequest upgrade(String... items) {
    return new CudfRequest(
        new Request(request.install(), request.remove(), extend(request.upgrade(), items)));
  }

  private static List<Requirement> extend(List<Requirement> list, String[] items) {
    List<Requirement> extended = new ArrayList<>(list);
    for (String item : items) {
      extended.add(InvalidInputException.translating(() -> Requirement.of(CudfReader.item(item))));
    }
    return extended;
  }

  /** What is to be installed, in CUDF's syntax. */
  public List<String> toInstall() {
    return texts(request.install());
  }

  /** What is to be removed, in CUDF's syntax. */
  public List<String> toRemove() {
    return texts(request.remove());
  }

  /** What is to be upgraded, in CUDF's syntax. */
  public List<String> toUpgrade() {
    return texts(request.upgrade());
  }

  private static List<String> texts(List<Requirement> requirements) {
    return requirements.stream().map(Requirement::toString).toList();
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
