/** Users' files: saving, recent files, folders, recovery and import. */
@NonNullByDefault
package org.baton.ui.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
