/** What a run leaves behind: rows, each with the contexts of all nodes after it. */
@NonNullByDefault
package org.baton.engine.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
