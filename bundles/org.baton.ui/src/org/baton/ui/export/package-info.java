/** The export dialog, Copy as Image and Print. */
@NonNullByDefault
package org.baton.ui.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
