/** An open file: its undo history, saving, and recovery after a crash. */
@NonNullByDefault
package org.baton.edit.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
