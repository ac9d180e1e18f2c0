/** Lesson files, and the course that Baton ships. */
@NonNullByDefault
package org.baton.training.lesson;

import org.eclipse.jdt.annotation.NonNullByDefault;
