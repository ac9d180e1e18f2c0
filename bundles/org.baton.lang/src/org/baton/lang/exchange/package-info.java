/** Models to and from other tools: EMF resources, XMI and call-flow tables. */
@NonNullByDefault
package org.baton.lang.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
