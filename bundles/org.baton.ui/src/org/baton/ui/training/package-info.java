/** Lessons, practice, exams and progress in the workbench. */
@NonNullByDefault
package org.baton.ui.training;

import org.eclipse.jdt.annotation.NonNullByDefault;
