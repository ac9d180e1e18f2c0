/** Where the steps of a diagram are, and where others can go. */
@NonNullByDefault
package org.baton.edit.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
