package org.baton.lang;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.baton.model.Dictionary;
import org.baton.model.FieldType;
import org.baton.model.IeType;
import org.baton.model.Interface;
import org.baton.model.Layer;
import org.baton.model.Lifetime;
import org.baton.model.MessageType;
import org.baton.model.NodeType;
import org.baton.model.Protocol;

/** Several dictionaries read as one. Letter case does not matter in IE names, since the specifications vary it. */
public final class Vocabulary {
    private final Map<String, Protocol> protocols = new LinkedHashMap<>();
    private final Map<String, NodeType> nodeTypes = new LinkedHashMap<>();
    private final Map<String, List<MessageType>> messages = new LinkedHashMap<>();
    private final Map<String, IeType> ies = new LinkedHashMap<>();
    private final Map<String, FieldType> fields = new LinkedHashMap<>();
    private final List<Interface> interfaces = new ArrayList<>();
    private final Map<List<String>, List<Interface>> interfacesByEnds = new HashMap<>();

    /** Where two dictionaries have the same name, the earlier one wins. */
    public Vocabulary(List<Dictionary> dictionaries) {
        for (Dictionary dictionary : dictionaries) {
            dictionary.getProtocols().forEach(it -> protocols.putIfAbsent(it.getName(), it));
            dictionary.getNodeTypes().forEach(it -> nodeTypes.putIfAbsent(it.getName(), it));
            dictionary.getIeTypes().forEach(it -> ies.putIfAbsent(fold(it.getName()), it));
            dictionary.getFields().forEach(it -> fields.putIfAbsent(it.getName(), it));
            dictionary.getMessageTypes().forEach(it -> add(messages, it.getName(), it));
            for (Interface link : dictionary.getInterfaces()) {
                interfaces.add(link);
                add(interfacesByEnds, ends(link.getFirstType(), link.getSecondType()), link);
            }
        }
    }

    private static <K, V> void add(Map<K, List<V>> map, K key, V value) {
        map.computeIfAbsent(key, k -> new ArrayList<>()).add(value);
    }

    private static List<String> ends(String a, String b) {
        return a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a);
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public Optional<Protocol> protocol(String name) {
        return Optional.ofNullable(protocols.get(name));
    }

    public Optional<NodeType> nodeType(String name) {
        return Optional.ofNullable(nodeTypes.get(name));
    }

    public Layer layer(String nodeType) {
        return nodeType(nodeType).map(NodeType::getLayer).orElse(Layer.CORE);
    }

    public Optional<IeType> ie(String name) {
        return Optional.ofNullable(ies.get(fold(name)));
    }

    public Optional<FieldType> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    public Lifetime lifetime(String resource) {
        return field(resource).map(FieldType::getLifetime).orElse(Lifetime.LASTING);
    }

    /** The messages of this name, one for each protocol that has one. */
    public List<MessageType> messages(String name) {
        return messages.getOrDefault(name, List.of());
    }

    public List<Interface> interfacesBetween(String nodeType, String otherType) {
        return interfacesByEnds.getOrDefault(ends(nodeType, otherType), List.of());
    }

    public List<Interface> interfaces() {
        return List.copyOf(interfaces);
    }

    public Collection<Protocol> protocols() {
        return List.copyOf(protocols.values());
    }

    public Collection<String> nodeTypeNames() {
        return List.copyOf(nodeTypes.keySet());
    }

    public Collection<String> messageNames() {
        return List.copyOf(messages.keySet());
    }

    public Collection<String> ieNames() {
        return ies.values().stream().map(IeType::getName).toList();
    }
}
