/** Tables as aligned text, CSV and JSON. */
@NonNullByDefault
package org.baton.export.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
