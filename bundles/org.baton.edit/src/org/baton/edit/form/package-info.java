/** Property sheets and dialogs as data: what they ask, and the change that an answer makes. */
@NonNullByDefault
package org.baton.edit.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
