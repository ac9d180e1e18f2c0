/** What each trainee has answered, and what follows from it. */
@NonNullByDefault
package org.baton.training.progress;

import org.eclipse.jdt.annotation.NonNullByDefault;
