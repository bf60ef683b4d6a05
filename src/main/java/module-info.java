/** An exact solver for package upgrade problems in CUDF. */
@SuppressWarnings("requires-automatic") // ANTLR's runtime has no module descriptor
module org.lexcudf {
  requires com.fasterxml.aalto;
  requires com.google.common;
  requires com.google.gson;
  requires java.xml;
  requires org.antlr.antlr4.runtime;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires static org.jspecify;
  requires static jdk.unsupported;
  requires static info.picocli;

  exports org.lexcudf;
}
