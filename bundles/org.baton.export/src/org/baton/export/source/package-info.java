/** A chart as editable source in the languages of other diagram tools. */
@NonNullByDefault
package org.baton.export.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
