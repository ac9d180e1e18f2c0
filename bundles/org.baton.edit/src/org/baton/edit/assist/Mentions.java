package org.baton.edit.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.design.Route;
import org.baton.edit.gesture.Terms;
import org.baton.lang.Lexeme;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.lang.Vocabulary;
import org.baton.model.Activity;
import org.baton.model.Choice;
import org.baton.model.ChoiceTest;
import org.baton.model.Definition;
import org.baton.model.Fragment;
import org.baton.model.Handler;
import org.baton.model.Import;
import org.baton.model.InformationElement;
import org.baton.model.Interface;
import org.baton.model.Invocation;
import org.baton.model.Loop;
import org.baton.model.Message;
import org.baton.model.MessageType;
import org.baton.model.Node;
import org.baton.model.Query;
import org.baton.model.QueryKind;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Term;
import org.baton.model.TimerEffect;
import org.baton.model.TimerStep;
import org.baton.model.UserData;
import org.baton.model.UserPlaneClaim;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the names in a text, and their declarations. */
public final class Mentions {
    private final Source source;
    private final Program program;
    private final EObject part;
    private final List<Mention> found = new ArrayList<>();

    private Mentions(Source source, EObject part) {
        this.source = source;
        this.program = source.program();
        this.part = part;
    }

    /** The one in which the offset lies, or at whose end. */
    public static Optional<Mention> at(Source source, int offset) {
        if (source.analysis().draft().isEmpty()) {
            return Optional.empty();
        }
        return IntStream.of(offset, offset - 1)
                .boxed()
                .flatMap(at -> in(source, source.partAt(at)).stream()
                        .filter(it -> it.span().contains(at)))
                .findFirst();
    }

    /** Where the name at the offset is declared. What the shipped dictionary declares has no place. */
    public static Optional<Location> definition(Source source, int offset) {
        return at(source, offset)
                .flatMap(Mention::declaration)
                .map(Location::ofName)
                .filter(it -> it.line() > 0);
    }

    /** Those in the part's own words, and not in its parts. */
    public static List<Mention> in(Source source, EObject part) {
        Mentions mentions = new Mentions(source, part);
        mentions.nodes();
        mentions.name();
        return mentions.found;
    }

    private void add(Span span, Optional<? extends EObject> declaration) {
        found.add(new Mention(span, declaration.map(EObject.class::cast)));
    }

    private void add(Span span, @Nullable EObject declaration) {
        add(span, declaration == null ? Optional.<EObject>empty() : Optional.of(declaration));
    }

    private Span nameSpan() {
        return Span.of(Location.ofName(part));
    }

    private Span firstWord() {
        return Span.of(source.words().from(Span.of(part).start()));
    }

    private void nodes() {
        List<Node> nodes = part instanceof Activity
                ? Route.of(part)
                : part.eCrossReferences().stream().map(Node.class::cast).toList();
        if (nodes.isEmpty()) {
            return;
        }
        // What stands before the first node is a number or keywords, any of which could be a node's id too.
        int lead = part instanceof Activity step && step.getNumber() != null ? 1 : 0;
        lead += part instanceof UserData ? 1 : part instanceof Node || part instanceof UserPlaneClaim ? 3 : 0;
        Iterator<Lexeme> words = source.words().own(part).stream().skip(lead).iterator();
        for (Node node : nodes) {
            while (words.hasNext()) {
                Lexeme word = words.next();
                if (word.is(node.getName())) {
                    add(Span.of(word), node.eContainer() == null ? null : node);
                    break;
                }
            }
        }
    }

    private void name() {
        Vocabulary vocabulary = program.vocabulary();
        if (part instanceof Message message) {
            add(nameSpan(), messageType(message));
        } else if (part instanceof InformationElement ie) {
            add(nameSpan(), vocabulary.ie(ie.getName()));
        } else if (part instanceof Invocation invocation) {
            add(nameSpan(), program.routines().get(invocation.getRoutine()));
        } else if (part instanceof Import line) {
            add(
                    nameSpan(),
                    program.units().stream()
                            .skip(1)
                            .filter(it -> it.getName().equals(line.getName()))
                            .findFirst());
        } else if (part instanceof TimerStep
                || part instanceof TimerEffect
                || part instanceof Handler it && it.getTimer() != null) {
            add(nameSpan(), program.timers().get(part.eGet(part.eClass().getEStructuralFeature("timer"))));
        } else if (part instanceof Query query) {
            add(
                    nameSpan(),
                    query.getKind() == QueryKind.RUNS
                            ? Optional.ofNullable(program.timers().get(query.getName()))
                            : vocabulary.field(query.getName()));
        } else if (part instanceof ChoiceTest test) {
            add(firstWord(), node(test.getSubject()).or(() -> option(test.getSubject())));
        } else if (part instanceof Choice choice) {
            add(firstWord(), option(choice.getName()).orElseGet(() -> program.settings()
                    .get(choice.getName())));
        } else if (part instanceof Reference reference) {
            reference(reference);
        } else {
            declaration();
        }
    }

    private void declaration() {
        if (part instanceof Term
                || part instanceof Fragment
                || part instanceof Node
                || part instanceof Definition && !(part.eContainer() instanceof Invocation)) {
            add(nameSpan(), part);
        }
        if (part instanceof Node node) {
            source.words().own(node).stream()
                    .filter(word ->
                            word.offset() >= nameSpan().end() && node.getTypes().contains(word.text()))
                    .forEach(word -> add(Span.of(word), program.vocabulary().nodeType(word.text())));
        }
    }

    /** Of the messages of its name, the one that its interface carries. */
    private Optional<MessageType> messageType(Message message) {
        List<String> protocols =
                Terms.interfaces(program.vocabulary(), message.getSender(), message.getReceiver()).stream()
                        .map(Interface::getProtocol)
                        .toList();
        return program.vocabulary().messages(message.getName()).stream()
                .min(Comparator.comparing(it -> !protocols.contains(Objects.toString(it.getProtocol()))));
    }

    private void reference(Reference reference) {
        String name = reference.getName();
        if (reference.getRoot() == Root.IE) {
            add(firstWord(), program.vocabulary().ie(name));
        } else if (reference.getRoot() == Root.VARIABLE) {
            add(firstWord(), variable(name));
        } else {
            List<Lexeme> words = source.words().in(Span.of(reference));
            boolean bare =
                    reference.getNode() == null && reference.getSegments().isEmpty();
            Optional<EObject> meant = isNodeArgument(reference) ? node(name) : Optional.empty();
            boolean read = bare && !reference.eContainmentFeature().getName().matches("target|destination");
            if (meant.isEmpty()
                    && read
                    && program.options().containsKey(name)
                    && program.options().get(name).isYesNo()) {
                meant = option(name);
            }
            Span span = Span.of(words.get(Math.min(words.size() - 1, reference.getNode() == null ? 0 : 2)));
            add(span, meant.or(() -> program.vocabulary().field(name)));
        }
    }

    private boolean isNodeArgument(Reference reference) {
        return reference.eContainer() instanceof Definition argument
                && argument.eContainer() instanceof Invocation invocation
                && program.routines().containsKey(invocation.getRoutine())
                && program.routines().get(invocation.getRoutine()).getNodes().stream()
                        .anyMatch(it -> it.getName().equals(argument.getName()));
    }

    private @Nullable EObject variable(String name) {
        for (EObject at = part; at != null; at = at.eContainer()) {
            if (at instanceof Loop loop && loop.getVariable().equals(name)) {
                return loop;
            }
            for (Definition parameter : at instanceof Fragment it ? it.getParameters() : List.<Definition>of()) {
                if (parameter.getName().equals(name)) {
                    return parameter;
                }
            }
        }
        return program.definitions().containsKey(name)
                ? program.definitions().get(name)
                : program.settings().get(name);
    }

    private Optional<EObject> node(String id) {
        return Elements.nodesAt(part).stream()
                .filter(it -> it.getName().equals(id))
                .map(EObject.class::cast)
                .findFirst();
    }

    private Optional<EObject> option(String name) {
        return program.units().stream()
                .flatMap(unit -> unit.getOptions().stream())
                .filter(it -> it.getName().equals(name))
                .map(EObject.class::cast)
                .findFirst();
    }
}
