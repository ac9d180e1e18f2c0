/** Finds the attempts in a capture, fits a procedure and a scenario to each, and judges it. */
@NonNullByDefault
package org.baton.capture;

import org.eclipse.jdt.annotation.NonNullByDefault;
