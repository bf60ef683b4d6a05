/** CUDF as an ecosystem, and what its dialects have in common. */
package org.lexcudf.ecosystem.cudf;
