package org.lexcudf.ecosystem.debian.archive;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;

/** One of dpkg's architectures or wildcards, taken apart. A part of a wildcard may be "any". */
public record ArchitectureTuple(String abi, String libc, String os, String cpu) {
  private static final String ANY = "any";
  private static final String BASE = "base";
  private static final int PARTS = 4;

  private record Variant(String abi, String cpu) {}

  /** The names that stand for a processor with a particular calling convention. */
  private static final Map<String, Variant> VARIANTS =
      Map.ofEntries(
          Map.entry("armel", new Variant("eabi", "arm")),
          Map.entry("armhf", new Variant("eabihf", "arm")),
          Map.entry("arm64ilp32", new Variant("ilp32", "arm64")),
          Map.entry("powerpcspe", new Variant("spe", "powerpc")),
          Map.entry("x32", new Variant("x32", "amd64")));

  /** The systems whose C library is not GNU's. */
  private static final Map<String, String> LIBRARIES =
      Map.ofEntries(
          Map.entry("aix", "sysv"),
          Map.entry("darwin", "bsd"),
          Map.entry("dragonflybsd", "bsd"),
          Map.entry("freebsd", "bsd"),
          Map.entry("mint", "tos"),
          Map.entry("netbsd", "bsd"),
          Map.entry("openbsd", "bsd"),
          Map.entry("solaris", "sysv"),
          Map.entry("uclinux", "uclibc"));

  /** A name is "CPU", "OS-CPU" or "LIBC-OS-CPU", and a wildcard may also start with the ABI. */
  public static ArchitectureTuple of(String name) {
    List<String> parts = Lists.reverse(Splitter.on('-').limit(PARTS).splitToList(name));
    if (parts.contains(ANY)) {
      return new ArchitectureTuple(
          part(parts, 3, ANY), part(parts, 2, ANY), part(parts, 1, ANY), parts.get(0));
    }
    String os = part(parts, 1, "linux");
    String libc = part(parts, 2, LIBRARIES.getOrDefault(os, "gnu"));
    Variant variant = variant(parts.get(0), os.equals("linux") && libc.equals("gnu"));
    return new ArchitectureTuple(part(parts, 3, variant.abi()), libc, os, variant.cpu());
  }

  private static String part(List<String> parts, int index, String absent) {
    return index < parts.size() ? parts.get(index) : absent;
  }

  private static Variant variant(String cpu, boolean isGnuLinux) {
    if (cpu.startsWith("mipsn32")) {
      return new Variant("abin32", cpu.replace("mipsn32", "mips64"));
    } else if (cpu.startsWith("mips64") && isGnuLinux) {
      return new Variant("abi64", cpu);
    }
    return VARIANTS.getOrDefault(cpu, new Variant(BASE, cpu));
  }

  /** Whether this architecture is the other one, or one that the other stands for. */
  public boolean matches(ArchitectureTuple pattern) {
    return fits(abi, pattern.abi)
        && fits(libc, pattern.libc)
        && fits(os, pattern.os)
        && fits(cpu, pattern.cpu);
  }

  private static boolean fits(String part, String pattern) {
    return pattern.equals(ANY) || pattern.equals(part);
  }
}
