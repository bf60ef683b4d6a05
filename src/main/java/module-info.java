/** An exact solver for package upgrade problems in CUDF. */
@SuppressWarnings("requires-automatic") // Some of the libraries have no module descriptor.
module org.lexcudf {
  requires aircompressor;
  requires com.fasterxml.aalto;
  requires com.google.common;
  requires com.google.gson;
  requires java.xml;
  requires jdk.unsupported;
  requires org.antlr.antlr4.runtime;
  requires org.apache.commons.codec;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires re2j;
  requires static org.jspecify;
  requires static info.picocli;
  requires static org.graalvm.nativeimage;

  exports org.lexcudf;
}
