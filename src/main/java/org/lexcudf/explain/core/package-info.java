/** Finds facts that cannot all hold. */
package org.lexcudf.explain.core;
