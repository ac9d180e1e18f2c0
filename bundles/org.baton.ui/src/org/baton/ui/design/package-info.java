/** The Design page: the diagram that can be edited, and its menus. */
@NonNullByDefault
package org.baton.ui.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
