package org.baton.lang.syntax;

import static org.baton.lang.syntax.Models.NEW;
import static org.baton.lang.syntax.Models.append;
import static org.baton.lang.syntax.Tokens.at;
import static org.baton.lang.syntax.Tokens.content;
import static org.baton.lang.syntax.Tokens.nameOf;
import static org.baton.lang.syntax.Tokens.word;
import static org.baton.lang.syntax.Tokens.wordOrNull;

import org.antlr.v4.runtime.Token;
import org.baton.lang.antlr.BatonParser.DeclarationContext;
import org.baton.lang.antlr.BatonParser.FieldDeclarationContext;
import org.baton.lang.antlr.BatonParser.IeDeclarationContext;
import org.baton.lang.antlr.BatonParser.InterfaceDeclarationContext;
import org.baton.lang.antlr.BatonParser.MessageDeclarationContext;
import org.baton.lang.antlr.BatonParser.NodeTypeDeclarationContext;
import org.baton.lang.antlr.BatonParser.ProtocolDeclarationContext;
import org.baton.lang.antlr.BatonParser.TextContext;
import org.baton.model.Dictionary;
import org.baton.model.FieldType;
import org.baton.model.IeType;
import org.baton.model.Interface;
import org.baton.model.Layer;
import org.baton.model.Lifetime;
import org.baton.model.MessageType;
import org.baton.model.NodeType;
import org.baton.model.Term;
import org.baton.model.Unit;

/** Builds what a file adds to the dictionary. */
final class DictionaryBuilder {
    private final Unit unit;
    private final Values values;

    DictionaryBuilder(Unit unit, Problems problems) {
        this.unit = unit;
        this.values = new Values(problems);
    }

    /** @return whether the line is an entry of the dictionary */
    boolean add(DeclarationContext line) {
        if (line instanceof ProtocolDeclarationContext protocol) {
            append(dictionary().getProtocols(), term(line, NEW.createProtocol(), protocol.name().start));
        } else if (line instanceof NodeTypeDeclarationContext type) {
            append(dictionary().getNodeTypes(), nodeType(type));
        } else if (line instanceof InterfaceDeclarationContext link) {
            append(dictionary().getInterfaces(), link(link));
        } else if (line instanceof MessageDeclarationContext message) {
            append(dictionary().getMessageTypes(), message(message));
        } else if (line instanceof IeDeclarationContext ie) {
            append(dictionary().getIeTypes(), ie(ie));
        } else if (line instanceof FieldDeclarationContext field) {
            append(dictionary().getFields(), field(field));
        } else {
            return false;
        }
        return true;
    }

    private Dictionary dictionary() {
        if (unit.getDictionary() == null) {
            unit.setDictionary(NEW.createDictionary());
        }
        return unit.getDictionary();
    }

    /** Gives the term its place, its name, and the line's text as its meaning. */
    static <T extends Term> T term(DeclarationContext line, T term, Token name) {
        term.setName(nameOf(term, name));
        term.setMeaning(Values.text(line.getRuleContext(TextContext.class, 0)));
        return at(line, term);
    }

    private NodeType nodeType(NodeTypeDeclarationContext line) {
        NodeType type = term(line, NEW.createNodeType(), line.id.start);
        type.setLayer(values.oneOf(line.layer, Layer.VALUES));
        return type;
    }

    private Interface link(InterfaceDeclarationContext line) {
        Interface link = term(line, NEW.createInterface(), line.id.start);
        link.setFirstType(word(line.first));
        link.setSecondType(word(line.second));
        link.setProtocol(word(line.protocol));
        link.setLatencyMs(values.milliseconds(line.duration()));
        return link;
    }

    private static MessageType message(MessageDeclarationContext line) {
        MessageType message = term(line, NEW.createMessageType(), line.id);
        message.setProtocol(wordOrNull(line.protocol));
        for (Token answer : line.answers) {
            message.getAnswers().add(content(answer));
        }
        return message;
    }

    private static IeType ie(IeDeclarationContext line) {
        IeType ie = term(line, NEW.createIeType(), line.IE().getSymbol());
        ie.setType(wordOrNull(line.type));
        return ie;
    }

    private FieldType field(FieldDeclarationContext line) {
        FieldType field = term(line, NEW.createFieldType(), line.id.start);
        if (line.lifetime != null) {
            field.setLifetime(values.oneOf(line.lifetime, Lifetime.VALUES));
        }
        return field;
    }
}
