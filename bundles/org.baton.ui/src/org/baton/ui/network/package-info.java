/** The Network view. */
@NonNullByDefault
package org.baton.ui.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
