package org.lexcudf.base;

/** Tells a native executable from a run under Java. */
public final class NativeImage {
  private NativeImage() {}

  /** It is true while an image is being built too, so a constant may hold it. */
  public static boolean isInUse() {
    return System.getProperty("org.graalvm.nativeimage.imagecode") != null;
  }
}
