/** What a policy and its relations are built from. */
package org.lexcudf.ecosystem.support;
