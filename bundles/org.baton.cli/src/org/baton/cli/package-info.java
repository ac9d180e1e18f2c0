/** The command line. */
@NonNullByDefault
package org.baton.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
