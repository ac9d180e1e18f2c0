/** What a sequence diagram shows, before it has any geometry. Pictures and diagram languages are both made from this. */
@NonNullByDefault
package org.baton.diagram.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
