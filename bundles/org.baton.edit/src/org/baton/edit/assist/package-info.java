/** Help with the text: colours, completion, hover, definitions and the outline. */
@NonNullByDefault
package org.baton.edit.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
