package org.lexcudf.model;

import java.util.List;

/** What the user asks for. */
public record Request(List<Item> install, List<Item> remove, List<Item> upgrade) {
  public static final Request EMPTY = new Request(List.of(), List.of(), List.of());
}
