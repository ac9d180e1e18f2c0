/** The workbench. */
@NonNullByDefault
package org.baton.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
