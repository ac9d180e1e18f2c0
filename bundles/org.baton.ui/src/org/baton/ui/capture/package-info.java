/** Open Capture: the attempts of a capture, and one of them laid over the diagram. */
@NonNullByDefault
package org.baton.ui.capture;

import org.eclipse.jdt.annotation.NonNullByDefault;
