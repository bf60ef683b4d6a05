/** CUDF as opam and esy write it. */
package org.lexcudf.ecosystem.opam;
