/** The interpreter. */
@NonNullByDefault
package org.baton.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
