/** The shipped procedures and dictionaries. */
@NonNullByDefault
package org.baton.catalog;

import org.eclipse.jdt.annotation.NonNullByDefault;
