/** The windows of the Help menu. */
@NonNullByDefault
package org.baton.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
