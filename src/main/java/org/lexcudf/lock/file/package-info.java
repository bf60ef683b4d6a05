/** The lock file: what it holds, and how it is read and written. */
package org.lexcudf.lock.file;
