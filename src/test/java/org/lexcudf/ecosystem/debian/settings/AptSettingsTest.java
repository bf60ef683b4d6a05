package org.lexcudf.ecosystem.debian.settings;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class AptSettingsTest {
  private static AptSettings withKernelPattern(String pattern) {
    return AptSettings.ofDump("APT::VersionedKernelPackages:: \"" + pattern + "\";\n");
  }

  @Test
  void aKernelPatternHasToMatchTheWholePrefix() {
    AptSettings settings = withKernelPattern("linux-image|.*-modules");

    assertTrue(settings.isKernelPrefix("linux-image"));
    assertTrue(settings.isKernelPrefix("zfs-modules"));
    assertFalse(settings.isKernelPrefix("linux-image-extra"));
  }

  @Test
  void aWarningQuotesThePatternAsItWasWritten() {
    String warning = withKernelPattern("linux-[").warnings().get(0);

    assertTrue(warning.contains("the pattern \"linux-[\","), warning);
  }
}
