/** What a user can do to a procedure without typing its text. Each gesture gives one change, or is refused. */
@NonNullByDefault
package org.baton.edit.gesture;

import org.eclipse.jdt.annotation.NonNullByDefault;
