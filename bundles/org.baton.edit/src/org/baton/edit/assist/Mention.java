package org.baton.edit.assist;

import java.util.Optional;
import org.baton.edit.Span;
import org.eclipse.emf.ecore.EObject;

/**
 * A name in a text, and what it means.
 *
 * @param declaration none for what nothing declares, such as a field that the dictionary lacks
 */
public record Mention(Span span, Optional<EObject> declaration) {}
