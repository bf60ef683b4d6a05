/** Where equally good solutions differ. */
package org.lexcudf.explain.ties;
