/** The editor of a procedure: what it opens, and how it puts its pages together. */
@NonNullByDefault
package org.baton.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
