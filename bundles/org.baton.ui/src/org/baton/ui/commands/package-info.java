/** The handlers of the commands in plugin.xml, and the parts of menus that are made when they open. */
@NonNullByDefault
package org.baton.ui.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
