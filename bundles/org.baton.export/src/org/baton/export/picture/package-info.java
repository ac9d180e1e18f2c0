/** Shapes as SVG, PNG and PDF. */
@NonNullByDefault
package org.baton.export.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
