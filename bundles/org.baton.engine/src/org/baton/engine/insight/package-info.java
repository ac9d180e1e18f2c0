/** Answers to the questions that people ask of a run. */
@NonNullByDefault
package org.baton.engine.insight;

import org.eclipse.jdt.annotation.NonNullByDefault;
