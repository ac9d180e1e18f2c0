package org.baton.lang.syntax;

import static org.baton.lang.syntax.Models.NEW;
import static org.baton.lang.syntax.Models.append;
import static org.baton.lang.syntax.Models.isSound;
import static org.baton.lang.syntax.Tokens.at;
import static org.baton.lang.syntax.Tokens.content;
import static org.baton.lang.syntax.Tokens.contentOrNull;
import static org.baton.lang.syntax.Tokens.nameOf;
import static org.baton.lang.syntax.Tokens.word;
import static org.baton.lang.syntax.Tokens.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.baton.lang.antlr.BatonParser;
import org.baton.lang.antlr.BatonParser.DeclarationContext;
import org.baton.lang.antlr.BatonParser.DefineDeclarationContext;
import org.baton.lang.antlr.BatonParser.FactContext;
import org.baton.lang.antlr.BatonParser.FactDeclarationContext;
import org.baton.lang.antlr.BatonParser.FileContext;
import org.baton.lang.antlr.BatonParser.FragmentDeclarationContext;
import org.baton.lang.antlr.BatonParser.ImportDeclarationContext;
import org.baton.lang.antlr.BatonParser.OptionDeclarationContext;
import org.baton.lang.antlr.BatonParser.OptionValueContext;
import org.baton.lang.antlr.BatonParser.ParameterContext;
import org.baton.lang.antlr.BatonParser.SettingDeclarationContext;
import org.baton.lang.antlr.BatonParser.StepDeclarationContext;
import org.baton.lang.antlr.BatonParser.TimerDeclarationContext;
import org.baton.model.Fragment;
import org.baton.model.Import;
import org.baton.model.Node;
import org.baton.model.Option;
import org.baton.model.OptionValue;
import org.baton.model.Procedure;
import org.baton.model.Setting;
import org.baton.model.Timer;
import org.baton.model.Unit;

/** Builds a file's model: its header, and the declarations that libraries and procedures have in common. */
final class UnitBuilder {
    private final FileContext file;
    private final Problems problems;
    private final Values values;
    private final Unit unit;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final ExpressionBuilder expressions;

    UnitBuilder(FileContext file, Problems problems) {
        this.file = file;
        this.problems = problems;
        values = new Values(problems);
        unit = at(
                file.header(),
                file.header().kind.getText().equals("library") ? NEW.createLibrary() : NEW.createProcedure());
        expressions = new ExpressionBuilder(nodes, "node", problems);
    }

    Unit build() {
        unit.setName(nameOf(unit, file.header().name().start));
        if (file.header().STRING() != null) {
            unit.setTitle(content(file.header().STRING().getSymbol()));
        }
        file.header().fact().forEach(this::addFact);
        List<DeclarationContext> lines = new ArrayList<>(file.declaration());
        lines.removeIf(line -> !isSound(line));
        ProcedureBuilder own =
                unit instanceof Procedure procedure ? new ProcedureBuilder(procedure, expressions, problems) : null;
        if (own != null) {
            own.declareNodes(lines, nodes);
        }
        DictionaryBuilder dictionary = new DictionaryBuilder(unit, problems);
        for (DeclarationContext line : lines) {
            if (add(line) || dictionary.add(line)) {
                continue;
            }
            if (own == null) {
                refuseInLibrary(line);
            } else {
                own.add(line);
            }
        }
        return unit;
    }

    private void refuseInLibrary(ParserRuleContext line) {
        String what = line instanceof StepDeclarationContext ? "a step outside a fragment" : "'" + word(line) + "'";
        problems.error(Tokens.place(line.start), what + " belongs in a procedure, and this file is a library");
    }

    private boolean add(DeclarationContext line) {
        if (line instanceof ImportDeclarationContext wanted) {
            Import added = at(line, NEW.createImport());
            added.setName(nameOf(added, wanted.name().start));
            append(unit.getImports(), added);
        } else if (line instanceof FactDeclarationContext fact) {
            fact.fact().forEach(this::addFact);
        } else if (line instanceof OptionDeclarationContext option) {
            append(unit.getOptions(), option(option));
        } else if (line instanceof SettingDeclarationContext setting) {
            append(unit.getSettings(), setting(setting));
        } else if (line instanceof TimerDeclarationContext timer) {
            append(unit.getTimers(), timer(timer));
        } else if (line instanceof DefineDeclarationContext define) {
            append(
                    unit.getDefinitions(),
                    expressions.definition(line, define.VARIABLE().getSymbol(), define.expression()));
        } else if (line instanceof FragmentDeclarationContext fragment) {
            append(unit.getFragments(), fragment(fragment));
        } else {
            return false;
        }
        return true;
    }

    private void addFact(FactContext line) {
        String feature = Values.feature(line.kind);
        if (unit.eClass().getEStructuralFeature(feature) == null) {
            refuseInLibrary(line);
        } else {
            values.setOnce(line.kind, line.text(), unit);
        }
    }

    private Option option(OptionDeclarationContext line) {
        Option option = DictionaryBuilder.term(line, NEW.createOption(), line.name().start);
        option.setShapesFlow(line.flow != null);
        for (OptionValueContext part : line.optionValue()) {
            OptionValue value = at(part, NEW.createOptionValue());
            value.setName(word(part.word()));
            value.setMeaning(Values.text(part.text()));
            append(option.getValues(), value);
        }
        option.setRelevance(expressions.guard(line.guard()));
        return option;
    }

    private static Setting setting(SettingDeclarationContext line) {
        Setting setting = DictionaryBuilder.term(line, NEW.createSetting(), line.name().start);
        setting.setValue(line.value.getType() == BatonParser.STRING ? content(line.value) : line.value.getText());
        return setting;
    }

    private Timer timer(TimerDeclarationContext line) {
        Timer timer = DictionaryBuilder.term(line, NEW.createTimer(), line.name().start);
        timer.setTitle(content(line.title));
        timer.setDurationMs(values.milliseconds(line.duration()));
        return timer;
    }

    private Fragment fragment(FragmentDeclarationContext line) {
        Fragment fragment = at(line, NEW.createFragment());
        fragment.setState(line.kind.getText().equals("state"));
        fragment.setName(nameOf(fragment, line.name().start));
        fragment.setTitle(contentOrNull(line.title));
        fragment.setSpecification(contentOrNull(line.origin().specification));
        fragment.setClause(contentOrNull(line.origin().clause));
        Map<String, Node> parameters = new LinkedHashMap<>();
        ExpressionBuilder inside = new ExpressionBuilder(parameters, "node parameter", problems);
        for (ParameterContext parameter : line.parameter()) {
            if (parameter.id == null) {
                append(fragment.getParameters(), inside.definition(parameter, parameter.start, parameter.expression()));
            } else {
                Node node = at(parameter, NEW.createNode());
                node.setName(nameOf(node, parameter.id.start));
                node.setOptional(parameter.optional != null);
                node.getTypes().addAll(words(parameter.types));
                append(fragment.getNodes(), node);
                parameters.putIfAbsent(node.getName(), node);
            }
        }
        new StepBuilder(inside, problems).addAll(line.block(), fragment.getSteps());
        return fragment;
    }
}
