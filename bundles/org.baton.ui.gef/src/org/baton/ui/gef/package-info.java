/** Edit parts and figures: the only user of GEF. */
@NonNullByDefault
package org.baton.ui.gef;

import org.eclipse.jdt.annotation.NonNullByDefault;
