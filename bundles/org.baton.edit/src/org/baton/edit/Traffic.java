package org.baton.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.model.Node;

/**
 * Which messages the shipped files send from one type of node to another. It skims their text, since parsing them all
 * would hold up a gesture.
 */
public final class Traffic {
    private static final Pattern HEAD = Pattern.compile("(?:state )?fragment ");
    private static final Pattern NODE = Pattern.compile("([a-z][\\w-]*)\\??: +([\\w-]+(?: \\| [\\w-]+)*)");
    private static final Pattern ARROW = Pattern.compile("([\\w-]++)(?: +-> +([\\w-]++))+ +\"([^\"]+)\"");
    private static final Map<Way, Set<String>> SENT = skimAll();

    private record Way(String fromType, String toType) {}

    private Traffic() {}

    public static Set<String> between(Node from, Node to) {
        Set<String> names = new HashSet<>();
        ways(from.getTypes(), to.getTypes()).forEach(way -> names.addAll(SENT.getOrDefault(way, Set.of())));
        return names;
    }

    private static Stream<Way> ways(List<String> fromTypes, List<String> toTypes) {
        return fromTypes.stream().flatMap(from -> toTypes.stream().map(to -> new Way(from, to)));
    }

    private static Map<Way, Set<String>> skimAll() {
        Map<Way, Set<String>> sent = new HashMap<>();
        Shipped.names().forEach(name -> skim(Catalog.shipped().text(name).orElse(""), sent));
        return sent;
    }

    private static void skim(String text, Map<Way, Set<String>> sent) {
        Map<String, List<String>> ofProcedure = new HashMap<>();
        Map<String, List<String>> types = ofProcedure;
        boolean inHead = false;
        for (String line : text.lines().toList()) {
            if (HEAD.matcher(line).lookingAt()) {
                types = new HashMap<>();
                inHead = true;
            } else if (line.startsWith("}")) {
                types = ofProcedure;
            }
            if (inHead || line.startsWith("node ")) {
                Matcher node = NODE.matcher(line);
                while (node.find()) {
                    types.put(node.group(1), List.of(node.group(2).split(" \\| ")));
                }
                inHead &= !line.contains("{");
            } else if (line.contains(" -> ") && line.contains(" \"")) {
                Matcher arrow = ARROW.matcher(line);
                if (arrow.find()) {
                    ways(types.getOrDefault(arrow.group(1), List.of()), types.getOrDefault(arrow.group(2), List.of()))
                            .forEach(way -> sent.computeIfAbsent(way, it -> new HashSet<>())
                                    .add(arrow.group(3)));
                }
            }
        }
    }
}
