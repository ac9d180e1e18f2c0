/** The page that plays a run, and its parts: the diagram, the controls above it and the explanation below. */
@NonNullByDefault
package org.baton.ui.play;

import org.eclipse.jdt.annotation.NonNullByDefault;
