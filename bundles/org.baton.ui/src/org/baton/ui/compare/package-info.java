/** Two runs side by side. */
@NonNullByDefault
package org.baton.ui.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
