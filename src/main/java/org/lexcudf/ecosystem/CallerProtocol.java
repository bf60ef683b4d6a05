package org.lexcudf.ecosystem;

import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.lexcudf.base.work.Threads;
import org.lexcudf.model.Installation;

/** How a package manager that calls an external solver talks to it, if not in CUDF. */
public interface CallerProtocol {
  /** Without criteria of the user's own, only what the request reaches has to be read. */
  Document read(InputStream input, boolean hasOwnCriteria, Threads threads);

  String progress(Instant now, int percentage, String message);

  String solution(Document scenario, Installation solution);

  String error(String id, List<String> lines);
}
