/** Threads, and how work is told to stop. */
package org.lexcudf.base.work;
