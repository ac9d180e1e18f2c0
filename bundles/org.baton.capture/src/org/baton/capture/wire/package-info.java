/** Reads captures and packet lists into the messages that the dictionary knows. */
@NonNullByDefault
package org.baton.capture.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;
