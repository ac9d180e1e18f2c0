/** A trainee's way through a lesson, a practice or an exam, and the same questions on paper. */
@NonNullByDefault
package org.baton.training;

import org.eclipse.jdt.annotation.NonNullByDefault;
