package org.lexcudf.ecosystem;

import java.util.List;

/**
 * The entries of a request as a person typed them, in an ecosystem's own words.
 *
 * @param optional what to install if it can be had
 * @param essential whether to install what every system has
 */
public record RequestText(
    List<String> install,
    List<String> remove,
    List<String> upgrade,
    List<String> optional,
    boolean essential) {
  public static final RequestText NONE =
      new RequestText(List.of(), List.of(), List.of(), List.of(), false);

  public boolean isEmpty() {
    return install.isEmpty()
        && remove.isEmpty()
        && upgrade.isEmpty()
        && optional.isEmpty()
        && !essential;
  }
}
