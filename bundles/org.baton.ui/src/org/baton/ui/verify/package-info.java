/** Verification in the background, and its findings. */
@NonNullByDefault
package org.baton.ui.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
