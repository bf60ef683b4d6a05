/** Small tools that every other package may use. */
package org.lexcudf.base;
