/** Finds what is wrong with a program before it is played. */
@NonNullByDefault
package org.baton.lang.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
