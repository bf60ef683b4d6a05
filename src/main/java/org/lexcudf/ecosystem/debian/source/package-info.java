/** Source packages, and what it takes to build them. */
package org.lexcudf.ecosystem.debian.source;
