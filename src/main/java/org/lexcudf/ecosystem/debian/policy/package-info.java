/** What a request means to apt, what it may not touch, and which plan its user expects. */
package org.lexcudf.ecosystem.debian.policy;
