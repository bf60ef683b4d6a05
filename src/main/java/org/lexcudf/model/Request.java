package org.lexcudf.model;

import java.util.List;

/** What the user asks for. All the alternatives of one upgrade are on one name. */
public record Request(
    List<Requirement> install, List<Requirement> remove, List<Requirement> upgrade) {
  public static final Request EMPTY = new Request(List.of(), List.of(), List.of());
}
