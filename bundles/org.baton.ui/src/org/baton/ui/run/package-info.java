/** The run being shown: a {@link org.baton.ui.run.Playback}, and how a view finds and follows the active one. */
@NonNullByDefault
package org.baton.ui.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
