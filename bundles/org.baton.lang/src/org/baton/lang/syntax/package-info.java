/** Turns text into a model. */
@NonNullByDefault
package org.baton.lang.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
