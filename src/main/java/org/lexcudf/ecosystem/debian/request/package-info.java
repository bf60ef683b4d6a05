/** What one request means to apt's user: its rules, properties and criteria. */
package org.lexcudf.ecosystem.debian.request;
