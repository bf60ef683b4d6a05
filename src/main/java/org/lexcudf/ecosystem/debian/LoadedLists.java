package org.lexcudf.ecosystem.debian;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.debian.archive.ListOptions;
import org.lexcudf.ecosystem.input.Scope;

/**
 * Debian's files for many questions, most of which share one document. A question that needs other
 * lists of a directory, or another platform, gets a document of its own. Only the latest of those
 * is kept.
 */
final class LoadedLists implements LoadedFiles {
  private record Loaded(Supplier<PackageLists.Selection> selection, Document document) {
    static Loaded of(PackageLists lists) {
      return new Loaded(Suppliers.memoize(lists::selection), lists.document());
    }
  }

  private final DebianFiles files;
  private final Loaded usual;
  private Loaded latest;

  LoadedLists(DebianFiles files) {
    this.files = files;
    this.usual = Loaded.of(new PackageLists(files, ListOptions.of(files.inputs.scope())));
    this.latest = usual;
  }

  @Override
  public Document document(Scope scope) {
    if (scope.equals(files.inputs.scope())) {
      return usual.document();
    }
    PackageLists lists = new PackageLists(files, ListOptions.of(scope));
    PackageLists.Selection selection = lists.selection();
    if (selection.equals(usual.selection().get())) {
      return usual.document();
    } else if (!selection.equals(latest.selection().get())) {
      latest = usual; // The former one must not take up memory beside the new one.
      latest = Loaded.of(lists);
    }
    return latest.document();
  }
}
