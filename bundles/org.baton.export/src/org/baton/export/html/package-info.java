/** One HTML file that replays recorded runs. */
@NonNullByDefault
package org.baton.export.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
