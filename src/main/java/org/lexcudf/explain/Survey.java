package org.lexcudf.explain;

import java.util.List;
import java.util.Map;
import org.lexcudf.model.Platform;

/**
 * The check of an archive, which is made for each of its architectures if it has several.
 *
 * @param parts by the platform, which is unspecified if the archive was checked just once
 * @param unchecked those that the background has no packages for
 */
public record Survey(Map<Platform, Breakage> parts, List<Platform> unchecked) {
  public static Survey of(Breakage only) {
    return new Survey(Map.of(Platform.UNSPECIFIED, only), List.of());
  }
}
