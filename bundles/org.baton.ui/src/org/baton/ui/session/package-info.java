/** What the pages and views of one open document share: its text, its last good model and the selection. */
@NonNullByDefault
package org.baton.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
