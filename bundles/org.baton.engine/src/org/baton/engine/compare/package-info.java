/** Compares two runs, of one procedure or of two. */
@NonNullByDefault
package org.baton.engine.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
