/** Rewrites as little of a text as a change needs, keeping its comments and layout. */
@NonNullByDefault
package org.baton.edit.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
