/** Executes a procedure: a scenario in, a trace out. */
@NonNullByDefault
package org.baton.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
