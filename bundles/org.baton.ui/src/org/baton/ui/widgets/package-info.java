/** The look of the workbench, and the few widgets that its views share. */
@NonNullByDefault
package org.baton.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
