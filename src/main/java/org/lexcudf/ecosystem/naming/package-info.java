/** How an ecosystem shows and parses names, and what it tells its users to type. */
package org.lexcudf.ecosystem.naming;
