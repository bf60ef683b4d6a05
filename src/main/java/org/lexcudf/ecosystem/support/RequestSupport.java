package org.lexcudf.ecosystem.support;

import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.model.parts.Demand;

/**
 * What a request may say besides what to install, remove, upgrade and prefer. By default all of it
 * is refused.
 */
public interface RequestSupport {
  RequestSupport PLAIN = new RequestSupport() {};

  /** The demands for the packages that every system has. */
  default List<Demand> essentials() {
    throw new InputException("only Debian's formats have an Essential set");
  }

  default void acceptModes() {
    throw new InputException(
        "only Debian's formats have automatic packages to remove, and Recommends to leave out");
  }

  default void acceptOptionalEntries() {
    throw new InputException("nothing can be asked for optionally in this format");
  }

  /** Whether the switches that came with the file's request ask for all upgrades. */
  default boolean upgradesAll() {
    return false;
  }
}
