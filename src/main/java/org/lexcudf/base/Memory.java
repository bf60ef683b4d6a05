package org.lexcudf.base;

/** Tells a lack of memory from other failures. */
public final class Memory {
  private Memory() {}

  /**
   * A full heap makes the runtime throw one error object again and again. If both the body and the
   * closing of a try-with-resources throw it, Java throws an IllegalArgumentException around it.
   */
  public static boolean ranOut(Throwable thrown) {
    return thrown instanceof OutOfMemoryError
        || (thrown instanceof IllegalArgumentException
            && thrown.getCause() instanceof OutOfMemoryError);
  }
}
