/** The views around the diagram. Each turns the active playback into lines or prose. */
@NonNullByDefault
package org.baton.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
