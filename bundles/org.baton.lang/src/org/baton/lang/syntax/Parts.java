package org.baton.lang.syntax;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.baton.lang.Location;
import org.baton.lang.antlr.BatonParser.ActivityContext;
import org.baton.lang.antlr.BatonParser.ActivityStatementContext;
import org.baton.lang.antlr.BatonParser.AfterItemContext;
import org.baton.lang.antlr.BatonParser.BlockContext;
import org.baton.lang.antlr.BatonParser.DataActivityContext;
import org.baton.lang.antlr.BatonParser.DeclarationContext;
import org.baton.lang.antlr.BatonParser.EffectsContext;
import org.baton.lang.antlr.BatonParser.ExpectDeclarationContext;
import org.baton.lang.antlr.BatonParser.ExplanationItemContext;
import org.baton.lang.antlr.BatonParser.FactItemContext;
import org.baton.lang.antlr.BatonParser.FragmentDeclarationContext;
import org.baton.lang.antlr.BatonParser.InvocationActivityContext;
import org.baton.lang.antlr.BatonParser.ItemContext;
import org.baton.lang.antlr.BatonParser.MessageActivityContext;
import org.baton.lang.antlr.BatonParser.NameContext;
import org.baton.lang.antlr.BatonParser.NodeDeclarationContext;
import org.baton.lang.antlr.BatonParser.ReceiveItemContext;
import org.baton.lang.antlr.BatonParser.ReferencePrimaryContext;
import org.baton.lang.antlr.BatonParser.ScenarioDeclarationContext;
import org.baton.lang.antlr.BatonParser.SettingDeclarationContext;
import org.baton.lang.antlr.BatonParser.TextContext;
import org.baton.lang.antlr.BatonParser.TimerDeclarationContext;
import org.baton.model.Alternative;
import org.baton.model.Holding;
import org.baton.model.Parallel;
import org.baton.model.Query;
import org.baton.model.Setup;
import org.baton.model.UserPlaneClaim;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Notes where the parts of an element stand that are no elements themselves, so that an editor can change just those. */
final class Parts {
    private final EObject element;

    Parts(EObject element) {
        this.element = element;
    }

    void mark(ParserRuleContext phrase) {
        if (phrase instanceof ActivityStatementContext step) {
            value("number", step.number);
            head(step.activity());
            if (step.body() != null) {
                body(step.body());
                step.body().item().stream().filter(Models::isSound).forEach(this::item);
            }
        } else if (phrase instanceof DeclarationContext line) {
            declaration(line);
        } else {
            nodeOf(phrase);
        }
        if (phrase instanceof BlockContext) {
            body(phrase);
        } else if (phrase instanceof ExpectDeclarationContext) {
            Tokens.place(phrase.getToken(Tokens.OPEN, 0).getSymbol(), phrase.stop)
                    .attachAsBodyOf(element);
        } else if (!(element instanceof Alternative || element instanceof Parallel)) {
            body(phrase.getRuleContext(BlockContext.class, 0));
            body(phrase.getRuleContext(EffectsContext.class, 0));
        }
    }

    private void head(ActivityContext head) {
        List<NameContext> names = head.getRuleContexts(NameContext.class);
        if (head instanceof MessageActivityContext) {
            value("sender", names.get(0));
            names.subList(1, names.size() - 1).forEach(name -> value("via", name));
            value("receiver", names.get(names.size() - 1));
        } else if (head instanceof DataActivityContext) {
            names.forEach(name -> value("nodes", name));
        } else if (head instanceof InvocationActivityContext invocation) {
            invocation.label().forEach(number -> value("numbers", number));
        } else {
            value("node", names.get(0));
        }
    }

    private void item(ItemContext item) {
        if (item instanceof ExplanationItemContext) {
            value("explanation", item);
        } else if (item instanceof FactItemContext fact) {
            fact.remark().forEach(it -> value(Values.feature(it.kind), it.text()));
        } else if (item instanceof AfterItemContext after) {
            after.label().forEach(number -> value("after", number));
        } else if (item instanceof ReceiveItemContext) {
            value("receiverEffects", item);
        }
    }

    private void declaration(DeclarationContext line) {
        if (line instanceof NodeDeclarationContext node) {
            value("types", node.type);
            value("label", node.caption);
            value("address", node.address);
            value("playedBy", node.player);
        } else if (line instanceof SettingDeclarationContext setting) {
            value("value", setting.value);
        } else if (line instanceof FragmentDeclarationContext fragment) {
            value("title", fragment.title);
        } else if (line instanceof TimerDeclarationContext timer) {
            value("title", timer.title);
            value("durationMs", timer.duration());
        } else if (line instanceof ScenarioDeclarationContext scenario) {
            value("title", scenario.title);
            value("description", scenario.text());
        }
        value("meaning", line.getRuleContext(TextContext.class, 0));
    }

    private void nodeOf(ParserRuleContext phrase) {
        if (phrase instanceof ReferencePrimaryContext reference) {
            value("node", reference.node);
        } else if (element instanceof Setup
                || element instanceof Query
                || element instanceof Holding
                || element instanceof UserPlaneClaim) {
            value("node", phrase.getRuleContext(NameContext.class, 0));
        }
    }

    private void body(@Nullable ParserRuleContext braces) {
        if (braces != null) {
            Tokens.place(braces).attachAsBodyOf(element);
        }
    }

    void value(String feature, @Nullable ParserRuleContext phrase) {
        if (phrase != null) {
            value(feature, Tokens.place(phrase));
        }
    }

    void value(String feature, @Nullable Token token) {
        if (token != null) {
            value(feature, Tokens.place(token));
        }
    }

    private void value(String name, Location place) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        if (feature != null) {
            place.attachAsValueOf(element, feature);
        }
    }
}
