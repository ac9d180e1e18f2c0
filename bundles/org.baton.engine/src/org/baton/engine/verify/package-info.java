/** Judges runs, and whole models, by the rules. */
@NonNullByDefault
package org.baton.engine.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
