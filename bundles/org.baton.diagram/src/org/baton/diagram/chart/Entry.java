package org.baton.diagram.chart;

/** One step, or a frame around several. */
public sealed interface Entry permits Event, Frame {}
