package org.baton.edit;

/** What answering a form leads to: a {@link Change}, or another form. */
public interface Outcome {}
