package org.baton.lang.syntax;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;
import org.baton.lang.Location;
import org.baton.lang.antlr.BatonParser;
import org.baton.lang.syntax.Layout.Side;
import org.baton.model.Definition;
import org.baton.model.Element;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** Gives each comment to the element that it is about, and notes the empty lines. */
final class Comments {
    private static final BitSet LEAD_INS = Tokens.types("receive start {");

    private final String text;
    private final List<Token> tokens;
    private final TreeMap<Integer, Element> byStart = new TreeMap<>();
    private final Map<Integer, Element> byEnd = new HashMap<>();
    private final Map<Integer, Element> byLine = new HashMap<>();

    Comments(String text, List<Token> tokens) {
        this.text = text;
        this.tokens =
                tokens.stream().filter(it -> it.getType() != BatonParser.NL).toList();
    }

    void attach(List<Token> comments, Unit unit) {
        index(unit);
        int next = 0;
        for (Token comment : comments) {
            while (tokens.get(next).getStartIndex() < comment.getStartIndex()) {
                next++;
            }
            place(comment, next, unit);
        }
    }

    /** Where several start on one line or end at one token, the outermost counts. */
    private void index(EObject object) {
        if (object instanceof Element element && !isInBrackets(element)) {
            Location place = Location.of(element);
            byStart.put(place.offset(), element);
            byEnd.putIfAbsent(place.end(), element);
            byLine.merge(place.line(), element, (a, b) -> Location.of(a).offset() < place.offset() ? a : b);
            Layout.attachedTo(element).setBreaksAbove(breaksAbove(place.offset()));
        }
        for (EObject part : object.eContents()) {
            index(part);
        }
    }

    /** A parameter or an argument leaves its comments to the fragment or the step. */
    private static boolean isInBrackets(Element element) {
        return (element instanceof Node || element instanceof Definition) && !(element.eContainer() instanceof Unit);
    }

    private void place(Token comment, int next, Unit unit) {
        Token after = tokens.get(next);
        Token before = tokens.get(Math.max(0, next - 1));
        int end = before.getStopIndex() + 1;
        int led = next;
        while (led < next + 2 && LEAD_INS.get(Math.max(0, tokens.get(led).getType())) && !starts(led)) {
            led++;
        }
        if (next > 0 && before.getLine() == comment.getLine()) {
            Element element = byLine.getOrDefault(comment.getLine(), enclosing(end - 1, unit));
            add(comment, element, byLine.containsKey(comment.getLine()) ? Side.BESIDE : Side.ABOVE);
        } else if (starts(led)) {
            Element element = byStart.get(tokens.get(led).getStartIndex());
            add(comment, element, led > next && opensItsBlock(element) ? Side.OUTSIDE : Side.ABOVE);
        } else if (after.getType() == Token.EOF) {
            unit.getClosingComments().add(content(comment));
        } else if (after.getType() == Tokens.CLOSE && byEnd.containsKey(end)) {
            add(comment, byEnd.get(end), Side.BELOW);
        } else {
            add(comment, enclosing(comment.getStartIndex(), unit), Side.ABOVE);
        }
    }

    private static boolean opensItsBlock(Element element) {
        return element.eContainer() instanceof Procedure procedure
                        && procedure.getStart().indexOf(element) == 0
                || element.eContainer() instanceof Message message
                        && message.getReceiverEffects().indexOf(element) == 0;
    }

    private boolean starts(int token) {
        return byStart.containsKey(tokens.get(token).getStartIndex());
    }

    private Element enclosing(int offset, Unit unit) {
        EObject at =
                offset < byStart.firstKey() ? unit : byStart.floorEntry(offset).getValue();
        while (at != unit && !(at instanceof Element && Location.of(at).end() > offset)) {
            at = at.eContainer();
        }
        return (Element) at;
    }

    private void add(Token comment, Element element, Side side) {
        boolean spaced = breaksAbove(comment.getStartIndex()) > 1;
        Layout.attachedTo(element).add(element, new Layout.Comment(content(comment), side, spaced));
    }

    private static String content(Token comment) {
        return comment.getText().substring(1).stripTrailing();
    }

    private int breaksAbove(int offset) {
        int breaks = 0;
        for (int i = offset - 1; i >= 0 && text.charAt(i) <= ' '; i--) {
            breaks += text.charAt(i) == '\n' ? 1 : 0;
        }
        return breaks;
    }
}
