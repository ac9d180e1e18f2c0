package org.baton.lang.syntax;

import static org.baton.lang.syntax.Models.NEW;
import static org.baton.lang.syntax.Models.append;
import static org.baton.lang.syntax.Models.isSound;
import static org.baton.lang.syntax.Tokens.at;
import static org.baton.lang.syntax.Tokens.contentOrNull;
import static org.baton.lang.syntax.Tokens.nameOf;

import java.util.Iterator;
import java.util.List;
import org.baton.lang.antlr.BatonParser.ActivityStatementContext;
import org.baton.lang.antlr.BatonParser.BlockContext;
import org.baton.lang.antlr.BatonParser.ExpressionContext;
import org.baton.lang.antlr.BatonParser.IfStatementContext;
import org.baton.lang.antlr.BatonParser.LoopStatementContext;
import org.baton.lang.antlr.BatonParser.ParallelStatementContext;
import org.baton.lang.antlr.BatonParser.PhaseStatementContext;
import org.baton.lang.antlr.BatonParser.SetupStatementContext;
import org.baton.lang.antlr.BatonParser.StatementContext;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Control;
import org.baton.model.ControlKind;
import org.baton.model.Loop;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Setup;
import org.baton.model.Step;

/** Builds the steps of one procedure or fragment. */
final class StepBuilder {
    private final ExpressionBuilder expressions;
    private final ActivityBuilder activities;

    StepBuilder(ExpressionBuilder expressions, Problems problems) {
        this.expressions = expressions;
        this.activities = new ActivityBuilder(expressions, problems);
    }

    void addAll(BlockContext block, List<Step> steps) {
        for (StatementContext line : block.statement()) {
            add(line, steps);
        }
    }

    void add(StatementContext line, List<Step> steps) {
        if (isSound(line)) {
            append(steps, at(line, step(line)));
        }
    }

    private Step step(StatementContext line) {
        if (line instanceof ActivityStatementContext activity) {
            return activities.build(activity);
        }
        if (line instanceof PhaseStatementContext phase) {
            return phase(phase);
        }
        if (line instanceof IfStatementContext alternative) {
            return alternative(alternative);
        }
        if (line instanceof LoopStatementContext loop) {
            return loop(loop);
        }
        if (line instanceof ParallelStatementContext parallel) {
            return parallel(parallel);
        }
        return line instanceof SetupStatementContext setup ? setup(setup) : control(line);
    }

    private Phase phase(PhaseStatementContext line) {
        Phase phase = NEW.createPhase();
        phase.setName(nameOf(phase, line.name().start));
        phase.setFailure(line.failure != null);
        phase.setSpecification(contentOrNull(line.origin().specification));
        phase.setClause(contentOrNull(line.origin().clause));
        addAll(line.block(), phase.getSteps());
        return phase;
    }

    private Alternative alternative(IfStatementContext line) {
        Alternative alternative = NEW.createAlternative();
        Iterator<ExpressionContext> conditions = line.expression().iterator();
        for (BlockContext block : line.block()) {
            Branch branch = branch(block);
            if (conditions.hasNext()) {
                branch.setCondition(expressions.expression(conditions.next()));
            }
            append(alternative.getBranches(), branch);
        }
        return alternative;
    }

    private Parallel parallel(ParallelStatementContext line) {
        Parallel parallel = NEW.createParallel();
        for (BlockContext block : line.block()) {
            append(parallel.getBranches(), branch(block));
        }
        return parallel;
    }

    private Branch branch(BlockContext block) {
        Branch branch = at(block, NEW.createBranch());
        addAll(block, branch.getSteps());
        return branch;
    }

    private Loop loop(LoopStatementContext line) {
        Loop loop = NEW.createLoop();
        loop.setVariable(nameOf(loop, line.VARIABLE().getSymbol()));
        loop.setList(expressions.expression(line.expression()));
        addAll(line.block(), loop.getSteps());
        return loop;
    }

    private Setup setup(SetupStatementContext line) {
        Setup setup = NEW.createSetup();
        setup.setNode(expressions.node(line.name()));
        new EffectBuilder(expressions).addAll(line.effects(), setup.getEffects());
        return setup;
    }

    private static Control control(StatementContext line) {
        Control control = NEW.createControl();
        control.setKind(
                switch (line.stop.getText()) {
                    case "stop" -> ControlKind.STOP;
                    case "cancel" -> ControlKind.CANCEL;
                    case "opens" -> ControlKind.WINDOW_OPENS;
                    case "closes" -> ControlKind.WINDOW_CLOSES;
                    default -> ControlKind.CANCEL_BY_DEFAULT;
                });
        return control;
    }
}
