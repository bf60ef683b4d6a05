package org.lexcudf.criteria;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/** The sets of (name, version) pairs that a function ranges over; see docs/criteria.md. */
public enum PackageSet {
  SOLUTION("solution"),
  CHANGED("changed"),
  NEW("new"),
  REMOVED("removed"),
  ADDED("added"),
  UP("up"),
  DOWN("down"),
  INSTALL_REQUEST("installrequest"),
  UPGRADE_REQUEST("upgraderequest"),
  REQUEST("request");

  private final String word;

  PackageSet(String word) {
    this.word = word;
  }

  /** The request's items that define this set, if it is one of the request sets. */
  public List<Requirement> requested(Request request) {
    List<Requirement> items = new ArrayList<>();
    if (this == INSTALL_REQUEST || this == REQUEST) {
      items.addAll(request.install());
    }
    if (this == UPGRADE_REQUEST || this == REQUEST) {
      items.addAll(request.upgrade());
    }
    return items;
  }

  @Override
  public String toString() {
    return word;
  }
}
