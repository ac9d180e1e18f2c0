/** The property sheet, the outline, and the dialogs that ask for what is added. */
@NonNullByDefault
package org.baton.ui.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
