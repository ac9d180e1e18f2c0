/** A procedure's text, what it means, and changes to it. The text is the document; the model is only ever read from it. */
@NonNullByDefault
package org.baton.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
