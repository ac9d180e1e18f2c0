/** Questions that are worked out from a run, with their right and wrong answers. */
@NonNullByDefault
package org.baton.training.question;

import org.eclipse.jdt.annotation.NonNullByDefault;
