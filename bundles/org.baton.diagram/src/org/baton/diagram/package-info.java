/** Lays out a procedure or a trace as positioned shapes, with no widget. */
@NonNullByDefault
package org.baton.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
