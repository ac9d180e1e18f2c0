/** The tools, policies and feedback with which a diagram is edited. */
@NonNullByDefault
package org.baton.ui.gef.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
