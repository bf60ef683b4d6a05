package org.lexcudf.ecosystem.debian.archive;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.List;

/** One of dpkg's architectures or wildcards, taken apart. A part of a wildcard may be "any". */
public record ArchitectureTuple(String abi, String libc, String os, String cpu) {
  private static final String ANY = "any";

  private static final int PARTS = 4;

  private record Variant(String abi, String cpu) {}

  /** A name is "CPU", "OS-CPU" or "LIBC-OS-CPU", and a wildcard may also start with the ABI. */
  public static ArchitectureTuple of(String name) {
    List<String> parts = Lists.reverse(Splitter.on('-').limit(PARTS).splitToList(name));
    if (parts.contains(ANY)) {
      return new ArchitectureTuple(
          part(parts, 3, ANY), part(parts, 2, ANY), part(parts, 1, ANY), parts.get(0));
    }
    String os = part(parts, 1, "linux");
    String libc = part(parts, 2, libraryOf(os));
    Variant variant = variant(parts.get(0), os.equals("linux") && libc.equals("gnu"));
    return new ArchitectureTuple(part(parts, 3, variant.abi()), libc, os, variant.cpu());
  }

  private static String part(List<String> parts, int index, String absent) {
    return index < parts.size() ? parts.get(index) : absent;
  }

  /** Some names stand for a processor with a particular calling convention. */
  private static Variant variant(String cpu, boolean isGnuLinux) {
    if (cpu.startsWith("mipsn32")) {
      return new Variant("abin32", cpu.replace("mipsn32", "mips64"));
    } else if (cpu.startsWith("mips64") && isGnuLinux) {
      return new Variant("abi64", cpu);
    }
    return switch (cpu) {
      case "armel" -> new Variant("eabi", "arm");
      case "armhf" -> new Variant("eabihf", "arm");
      case "arm64ilp32" -> new Variant("ilp32", "arm64");
      case "powerpcspe" -> new Variant("spe", "powerpc");
      case "x32" -> new Variant("x32", "amd64");
      default -> new Variant("base", cpu);
    };
  }

  private static String libraryOf(String os) {
    return switch (os) {
      case "darwin", "dragonflybsd", "freebsd", "netbsd", "openbsd" -> "bsd";
      case "aix", "solaris" -> "sysv";
      case "mint" -> "tos";
      case "uclinux" -> "uclibc";
      default -> "gnu";
    };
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
