/** The .baton language: text to model and back. */
@NonNullByDefault
package org.baton.lang;

import org.eclipse.jdt.annotation.NonNullByDefault;
