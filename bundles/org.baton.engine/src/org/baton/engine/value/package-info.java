/** The immutable values that contexts hold and IEs carry. */
@NonNullByDefault
package org.baton.engine.value;

import org.eclipse.jdt.annotation.NonNullByDefault;
