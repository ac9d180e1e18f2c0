/** What every picture is made of: four kinds of shape, inks that a palette turns into colours, and measured text. */
@NonNullByDefault
package org.baton.diagram.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
