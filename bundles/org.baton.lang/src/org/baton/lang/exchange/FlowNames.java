package org.baton.lang.exchange;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.baton.lang.CsvTable;
import org.baton.lang.Syntax;
import org.baton.lang.Vocabulary;
import org.baton.lang.syntax.Models;
import org.baton.model.BatonFactory;
import org.baton.model.Dictionary;
import org.baton.model.IeType;
import org.baton.model.MessageType;
import org.baton.model.Node;
import org.baton.model.Procedure;

/** Finds what the names in a table stand for, and declares in the procedure what the dictionary lacks. */
final class FlowNames {
    private static final BatonFactory NEW = BatonFactory.eINSTANCE;

    private final Procedure procedure;
    private final Vocabulary vocabulary;
    private final Dictionary own = NEW.createDictionary();
    private final Map<String, Node> nodes = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, String> messages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> ies = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> declaredMessages = new HashSet<>();

    FlowNames(Procedure procedure, Vocabulary vocabulary) {
        this.procedure = procedure;
        this.vocabulary = vocabulary;
        procedure.setDictionary(own);
        vocabulary.messageNames().forEach(name -> messages.putIfAbsent(name, name));
        vocabulary.ieNames().forEach(name -> ies.put(name, name));
    }

    boolean isNode(String label) {
        return nodes.containsKey(key(label));
    }

    /** {@code S-GW} and {@code sgw} are one node, labelled as it is first written. */
    Node node(String label) {
        return nodes.computeIfAbsent(key(label), key -> {
            Node node = NEW.createNode();
            String id = Syntax.nameFrom(label, "node");
            node.setName(id);
            for (int n = 2; !ids.add(node.getName()); n++) {
                node.setName(id + "-" + n);
            }
            node.setLabel(label);
            typeOf(label).ifPresent(node.getTypes()::add);
            procedure.getNodes().add(node);
            return node;
        });
    }

    private static String key(String label) {
        return CsvTable.key(label).replaceFirst("\\.$", "");
    }

    /** The type that some words of the label spell, as in {@code Source eNB 1}, if there is just one. */
    private Optional<String> typeOf(String label) {
        List<String> words = List.of(label.toLowerCase(Locale.ROOT).split("\\P{L}+"));
        Set<String> phrases = new HashSet<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(from + 4, words.size()); to++) {
                phrases.add(String.join("", words.subList(from, to)));
            }
        }
        List<String> types = vocabulary.nodeTypeNames().stream()
                .filter(type -> spellings(type).map(CsvTable::key).anyMatch(phrases::contains))
                .toList();
        return types.size() == 1 ? Optional.of(types.get(0)) : Optional.empty();
    }

    /** The name, its capitals, and the long name with which its meaning starts, in full or up to the name's hyphen. */
    private Stream<String> spellings(String type) {
        String meaning =
                Objects.toString(vocabulary.nodeType(type).orElseThrow().getMeaning(), "");
        Stream<String> brief = Stream.of(type, type.replaceAll("(?<=\\p{Lu})\\p{Ll}+(?=\\p{Lu})", ""));
        if (!meaning.contains(":")) {
            return brief;
        }
        String firstWord = meaning.split("[ :]", 2)[0];
        return Stream.concat(
                brief,
                Stream.of(meaning.split("[,:]", 2)[0], type.replaceFirst(".*-", Matcher.quoteReplacement(firstWord))));
    }

    /** In the dictionary's letter case. One that the dictionary has only between other nodes is declared too. */
    String message(String typed, Node from, Node to) {
        String name = messages.computeIfAbsent(typed, key -> key);
        if (vocabulary.messages(name).stream().noneMatch(type -> isCarried(type, from, to))
                && declaredMessages.add(name)) {
            MessageType type = NEW.createMessageType();
            type.setName(name);
            Models.append(own.getMessageTypes(), type);
        }
        return name;
    }

    private boolean isCarried(MessageType message, Node from, Node to) {
        return from.getTypes().isEmpty()
                || to.getTypes().isEmpty()
                || vocabulary
                        .interfacesBetween(from.getTypes().get(0), to.getTypes().get(0))
                        .stream()
                        .anyMatch(link -> link.getProtocol().equals(message.getProtocol()));
    }

    String ie(String typed) {
        return ies.computeIfAbsent(typed, name -> {
            IeType type = NEW.createIeType();
            type.setName(name);
            Models.append(own.getIeTypes(), type);
            return name;
        });
    }
}
