/** Writes traces and diagrams in the formats of other tools. */
@NonNullByDefault
package org.baton.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
