/** The user plane, derived from the entries that the nodes hold. */
@NonNullByDefault
package org.baton.engine.plane;

import org.eclipse.jdt.annotation.NonNullByDefault;
