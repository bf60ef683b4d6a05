/** What is asked of a universe, and what is answered. */
package org.lexcudf.model.request;
