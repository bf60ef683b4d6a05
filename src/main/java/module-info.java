import org.jspecify.annotations.NullMarked;

/** An exact solver for package upgrade problems in CUDF. */
@NullMarked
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
  requires org.apache.commons.io;
  requires org.apache.commons.text;
  requires org.tukaani.xz;
  requires osgi.core;
  requires re2j;
  requires static org.jspecify;
  requires static osgi.annotation;
  requires static info.picocli;
  requires static org.graalvm.nativeimage;

  exports org.lexcudf;

  opens org.lexcudf to
      com.google.gson;
  opens org.lexcudf.ecosystem.p2.expression to
      osgi.core;
}
