/** The Source page: the text, with its problems, completion, hover and find. */
@NonNullByDefault
package org.baton.ui.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
