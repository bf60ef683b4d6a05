package org.lexcudf.model;

/** A universe with its initial installation, and a request. */
public record Problem(Universe universe, Request request) {}
