/** The network at one step of a run: its nodes, tunnels and packets, as shapes. */
@NonNullByDefault
package org.baton.diagram.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
