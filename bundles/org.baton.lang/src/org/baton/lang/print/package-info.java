/** Turns a model into text. */
@NonNullByDefault
package org.baton.lang.print;

import org.eclipse.jdt.annotation.NonNullByDefault;
