package org.baton.edit.gesture;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.catalog.Catalog;
import org.baton.edit.Elements;
import org.baton.edit.Span;
import org.baton.edit.Traffic;
import org.baton.edit.text.Code;
import org.baton.edit.text.Declarations;
import org.baton.edit.text.Rewrite;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.baton.lang.Syntax;
import org.baton.lang.Vocabulary;
import org.baton.model.Interface;
import org.baton.model.Message;
import org.baton.model.MessageType;
import org.baton.model.Node;
import org.baton.model.Routine;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Knows which names suit a place, and declares in the file those that a user has made up. */
public final class Terms {
    private Terms() {}

    /** Those that suit the way from one node to another, with the answers to what was last asked first. */
    public static List<String> messagesBetween(Program program, Node from, Node to, int offset) {
        Vocabulary vocabulary = program.vocabulary();
        Set<String> protocols = protocols(vocabulary, from, to);
        Set<String> names = new LinkedHashSet<>();
        Elements.all(
                        Elements.enclosing(from, Routine.class)
                                .map(EObject.class::cast)
                                .orElse(from),
                        Message.class)
                .stream()
                .filter(it -> it.getSender() == to
                        && it.getReceiver() == from
                        && Span.of(it).start() < offset)
                .reduce((earlier, later) -> later)
                .ifPresent(asked -> vocabulary.messages(asked.getName()).stream()
                        .filter(type -> fits(type, protocols))
                        .forEach(type -> names.addAll(type.getAnswers())));
        List<String> ofProtocols = vocabulary.messageNames().stream()
                .filter(name -> vocabulary.messages(name).stream().anyMatch(type -> fits(type, protocols)))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        names.addAll(narrowed(ofProtocols, program, from, to));
        return List.copyOf(names);
    }

    /** A protocol serves many interfaces, and the dictionary does not say which of them carries a message. */
    private static List<String> narrowed(List<String> names, Program program, Node from, Node to) {
        Set<String> usual = new HashSet<>(Traffic.between(from, to));
        if (Collections.disjoint(names, usual)) {
            return names;
        }
        Elements.all(program.root(), Message.class).stream()
                .filter(it -> alike(it.getSender(), from) && alike(it.getReceiver(), to))
                .forEach(it -> usual.add(it.getName()));
        Set<String> shipped = Catalog.shipped().loader().dictionary().getMessageTypes().stream()
                .map(MessageType::getName)
                .collect(Collectors.toSet());
        return names.stream()
                .filter(it -> usual.contains(it) || !shipped.contains(it))
                .toList();
    }

    private static boolean alike(@Nullable Node one, Node other) {
        return one != null && !Collections.disjoint(one.getTypes(), other.getTypes());
    }

    private static boolean fits(MessageType type, Set<String> protocols) {
        return protocols.isEmpty() || type.getProtocol() == null || protocols.contains(type.getProtocol());
    }

    private static Set<String> protocols(Vocabulary vocabulary, Node from, Node to) {
        return interfaces(vocabulary, from, to).stream()
                .map(Interface::getProtocol)
                .collect(Collectors.toSet());
    }

    public static List<Interface> interfaces(Vocabulary vocabulary, Node from, Node to) {
        return from.getTypes().stream()
                .flatMap(one ->
                        to.getTypes().stream().flatMap(other -> vocabulary.interfacesBetween(one, other).stream()))
                .toList();
    }

    static String named(String name) {
        if (name.isBlank()) {
            throw new BadInputException("it needs a name");
        }
        return name.strip();
    }

    private static Optional<String> spelling(String typed, Collection<String> known) {
        String name = named(typed);
        return known.contains(name)
                ? Optional.of(name)
                : known.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    /** Its name as the dictionary spells it. */
    static String message(Rewrite rewrite, String typed) {
        Vocabulary vocabulary = rewrite.source().program().vocabulary();
        return spelling(typed, vocabulary.messageNames()).orElseGet(() -> {
            Declarations.add(rewrite, Declarations.Kind.TERM, "message " + Code.quoted(typed.strip()));
            return typed.strip();
        });
    }

    public static String ie(Rewrite rewrite, String typed) {
        return spelling(typed, rewrite.source().program().vocabulary().ieNames())
                .orElseGet(() -> {
                    Declarations.add(rewrite, Declarations.Kind.TERM, "ie " + Code.ie(typed.strip()));
                    return typed.strip();
                });
    }

    public static String nodeType(Rewrite rewrite, String typed) {
        return spelling(typed, rewrite.source().program().vocabulary().nodeTypeNames())
                .orElseGet(() -> {
                    Declarations.add(rewrite, Declarations.Kind.TERM, "type " + Code.name(typed) + " in core");
                    return typed.strip();
                });
    }

    /** Its id. */
    public static String timer(Rewrite rewrite, String typed, int durationMs) {
        Set<String> known = rewrite.source().program().timers().keySet();
        return spelling(typed, known).orElseGet(() -> {
            String id = Syntax.isName(typed.strip()) ? typed.strip() : Syntax.nameFrom(typed, "timer");
            if (!known.contains(id)) {
                String line = "timer " + id + " " + Code.quoted(typed.strip()) + " " + durationMs + " ms";
                Declarations.add(rewrite, Declarations.Kind.TIMER, line);
            }
            return id;
        });
    }

    /** Imports the file that has the element, unless this one reaches it already. */
    public static Rewrite importing(Rewrite rewrite, EObject element) {
        Unit home = (Unit) EcoreUtil.getRootContainer(element);
        boolean reached = rewrite.source().program().units().contains(home);
        return reached ? rewrite : Declarations.add(rewrite, Declarations.Kind.IMPORT, "import " + home.getName());
    }
}
