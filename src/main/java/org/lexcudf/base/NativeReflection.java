package org.lexcudf.base;

import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeReflection;

/**
 * Tells the builder of a native image what libraries find by reflection: the API's records, and the
 * operands of p2's filters.
 */
public final class NativeReflection implements Feature {
  @Override
  public void beforeAnalysis(BeforeAnalysisAccess access) {
    access.registerSubtypeReachabilityHandler(
        (unused, type) -> {
          if (type.getPackageName().equals("org.lexcudf")
              || type.getName().endsWith(".LdapFilter$Operand")) {
            RuntimeReflection.register(type);
            RuntimeReflection.registerAllRecordComponents(type);
            RuntimeReflection.registerAllDeclaredFields(type);
            RuntimeReflection.register(type.getDeclaredFields());
            RuntimeReflection.register(type.getDeclaredMethods());
            RuntimeReflection.register(type.getDeclaredConstructors());
          }
        },
        Record.class);
  }
}
