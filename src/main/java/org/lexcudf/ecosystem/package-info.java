/** What an ecosystem is made of: a reader, a naming and a policy. */
package org.lexcudf.ecosystem;
