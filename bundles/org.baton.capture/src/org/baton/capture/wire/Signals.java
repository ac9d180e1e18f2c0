package org.baton.capture.wire;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.baton.lang.CsvTable;
import org.baton.lang.Vocabulary;
import org.baton.model.MessageType;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The dictionary's messages that have a wire code. {@code signals.csv} adds which of them only mobility procedures
 * send, and Wireshark's spelling where it is more than a matter of spaces and letter case.
 */
public final class Signals {
    private final Map<List<Object>, Signal> byCode = new LinkedHashMap<>();
    private final Map<String, Signal> byName = new HashMap<>();

    public Signals(Vocabulary vocabulary) {
        Map<List<String>, CsvTable.Row> facts = new HashMap<>();
        try (CsvTable table =
                CsvTable.open("signals.csv", Signals.class.getResourceAsStream("signals.csv"), List.of("protocol"))) {
            table.forEach(row -> facts.put(List.of(row.cell(0), row.cell(1)), row));
        }
        List<MessageType> types = vocabulary.messageNames().stream()
                .flatMap(name -> vocabulary.messages(name).stream())
                .filter(type -> !Objects.toString(type.getWireCode(), "").isEmpty())
                .toList();
        for (MessageType type : types) {
            Wire.ofProtocol(type.getProtocol())
                    .ifPresent(wire -> add(wire, type, facts.get(List.of(type.getProtocol(), type.getWireCode()))));
        }
        for (MessageType type : types) {
            of(type.getProtocol(), type.getName()).ifPresent(request -> type.getAnswers()
                    .forEach(answer -> of(type.getProtocol(), answer).ifPresent(request::answeredBy)));
        }
    }

    private void add(Wire wire, MessageType type, CsvTable.@Nullable Row facts) {
        boolean mobility = facts != null && facts.cell(2).equals("yes");
        Signal signal = byCode.computeIfAbsent(
                List.of(wire, type.getWireCode()),
                it -> new Signal(byCode.size(), wire, type.getWireCode(), type.getName(), mobility));
        byName.put(key(wire, type.getName()), signal);
        if (facts != null && !facts.cell(3).isEmpty()) {
            byName.put(key(wire, facts.cell(3)), signal);
        }
    }

    private static String key(Wire wire, String name) {
        StringBuilder key = new StringBuilder(name.length() + 1).append(wire.ordinal());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    public List<Signal> all() {
        return List.copyOf(byCode.values());
    }

    /** By the dictionary's names. */
    public Optional<Signal> of(String protocol, String name) {
        return Wire.ofProtocol(protocol).flatMap(wire -> named(wire, name));
    }

    Optional<Signal> named(Wire wire, String name) {
        return Optional.ofNullable(byName.get(key(wire, name)));
    }

    Optional<Signal> coded(Wire wire, String code) {
        return Optional.ofNullable(byCode.get(List.of(wire, code)));
    }
}
