package org.baton.engine.internal;

import java.util.List;
import org.baton.engine.Tunable;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Role;
import org.baton.lang.Vocabulary;
import org.baton.model.Interface;
import org.baton.model.MessageType;
import org.eclipse.jdt.annotation.Nullable;

/** The interface that carries a message, and what the dictionary knows of the message there. */
record Link(@Nullable Interface carrier, @Nullable MessageType type, boolean wrong) {
    /** @param over the interface that the model asks for, or empty */
    static Link find(Vocabulary vocabulary, String message, Role from, Role to, String over) {
        List<MessageType> types = vocabulary.messages(message);
        Interface first = null;
        for (Interface carrier : vocabulary.interfacesBetween(from.type(), to.type())) {
            if (over.isEmpty() || over.equals(carrier.getName())) {
                for (MessageType type : types) {
                    if (type.getProtocol() == null || type.getProtocol().equals(carrier.getProtocol())) {
                        return new Link(carrier, type, false);
                    }
                }
                first = first == null ? carrier : first;
            }
        }
        MessageType type = types.isEmpty() ? null : types.get(0);
        boolean typed = vocabulary.nodeType(from.type()).isPresent()
                && vocabulary.nodeType(to.type()).isPresent();
        boolean wrong = typed && (type != null && type.getProtocol() != null || first == null && !over.isEmpty());
        return new Link(first, type, wrong);
    }

    String name() {
        Interface known = carrier;
        return known == null ? "" : known.getName();
    }

    String protocol() {
        Interface known = carrier;
        MessageType message = type;
        if (message != null && message.getProtocol() != null) {
            return message.getProtocol();
        }
        return known == null ? "" : known.getProtocol();
    }

    List<String> answers() {
        MessageType message = type;
        return message == null ? List.of() : message.getAnswers();
    }

    long latencyMs(Choices choices) {
        Interface known = carrier;
        if (known == null) {
            return 0;
        }
        return choices.settings().isEmpty()
                ? known.getLatencyMs()
                : choices.ms(Tunable.latencyName(known), known.getLatencyMs());
    }
}
