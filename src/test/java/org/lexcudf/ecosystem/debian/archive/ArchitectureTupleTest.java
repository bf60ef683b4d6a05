package org.lexcudf.ecosystem.debian.archive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexcudf.testing.Ran;

class ArchitectureTupleTest {
  /** It prints each of dpkg's architectures, with those of the arguments that stand for it. */
  private static final String ORACLE =
      "for my $a (get_valid_arches()) { print join(' ', $a, grep { debarch_is($a, $_) } @ARGV), qq(\\n) }";

  @Test
  void dpkgMatchesTheSameWildcards() {
    Ran.require("dpkg-architecture");
    List<String> patterns =
        List.of(
            "any",
            "linux-any",
            "kfreebsd-any",
            "hurd-any",
            "uclinux-any",
            "any-amd64",
            "any-i386",
            "any-arm",
            "any-arm64",
            "any-mips64el",
            "any-mips64r6",
            "any-powerpc",
            "gnu-any-any",
            "musl-linux-any",
            "uclibc-any-any",
            "bsd-any-any",
            "sysv-any-any",
            "tos-any-any",
            "eabi-any-any-arm",
            "eabihf-any-any-any",
            "abi64-any-any-any",
            "abin32-any-any-any",
            "base-any-any-any",
            "x32-any-any-any",
            "amd64",
            "linux-amd64",
            "armhf",
            "armel",
            "x32",
            "mips64el",
            "hurd-i386",
            "musl-linux-armhf",
            "powerpc");
    Ran dpkg =
        Ran.of(
                Stream.concat(
                        Stream.of("perl", "-MDpkg::Arch=get_valid_arches,debarch_is", "-e", ORACLE),
                        patterns.stream())
                    .toArray())
            .succeeded();
    assertTrue(dpkg.out().lines().count() > 100);
    for (String line : dpkg.out().lines().toList()) {
      String architecture = line.substring(0, line.indexOf(' '));
      Stream<String> matching =
          patterns.stream()
              .filter(
                  pattern ->
                      ArchitectureTuple.of(architecture).matches(ArchitectureTuple.of(pattern)));
      assertEquals(line, architecture + " " + matching.collect(Collectors.joining(" ")));
    }
  }
}
