package org.baton.edit.gesture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.text.Declarations;
import org.baton.edit.text.Rewrite;
import org.baton.lang.BadInputException;
import org.baton.lang.Lexeme;
import org.baton.lang.OptionInfo;
import org.baton.lang.Printer;
import org.baton.lang.Program;
import org.baton.model.Fragment;
import org.baton.model.Node;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Steps that were cut or copied.
 *
 * @param text what goes on the system's clipboard
 * @param origin the version of the file that they came from, if it is known
 */
public record Clip(String text, Optional<Source> origin) {
    /** Steps of the source's own text. */
    public static Clip of(Source source, List<? extends EObject> steps) {
        return new Clip(Steps.excerpt(source, Elements.outermost(steps)), Optional.of(source));
    }

    /** Into another file, they bring along the nodes, options, timers and imports that they name and it lacks. */
    public Change paste(Source source, Gap gap) {
        Rewrite rewrite = new Rewrite(source);
        origin.filter(it -> !(gap.element() instanceof Fragment)).ifPresent(from -> bringAlong(from, rewrite));
        String steps = text.replace("\r\n", "\n").stripIndent().strip();
        if (steps.isEmpty()) {
            throw new BadInputException("the clipboard holds no steps");
        }
        return Steps.insert(rewrite, gap, steps).done("Paste");
    }

    private void bringAlong(Source from, Rewrite rewrite) {
        Program here = rewrite.source().program();
        Set<String> words = Lexeme.scan(text).stream().map(Lexeme::text).collect(Collectors.toSet());
        Unit unit = from.program().root();
        boolean needsImports = Stream.of(
                                from.program().routines().keySet(),
                                from.program().options().keySet(),
                                from.program().timers().keySet())
                        .flatMap(Set::stream)
                        .anyMatch(words::contains)
                || words.stream().anyMatch(word -> word.startsWith("$"));
        List<String> imports = unit.getImports().stream()
                .filter(line -> needsImports
                        && here.units().stream().noneMatch(it -> it.getName().equals(line.getName())))
                .map(line -> "import " + line.getName())
                .toList();
        add(rewrite, Declarations.Kind.IMPORT, imports);
        Set<String> offered =
                here.offeredOptions().stream().map(OptionInfo::name).collect(Collectors.toSet());
        add(
                rewrite,
                Declarations.Kind.OPTION,
                unit.getOptions().stream()
                        .filter(it -> words.contains(it.getName()) && !offered.contains(it.getName()))
                        .map(it -> printed(it, copy -> copy.setRelevance(null)))
                        .toList());
        add(
                rewrite,
                Declarations.Kind.TIMER,
                unit.getTimers().stream()
                        .filter(it ->
                                words.contains(it.getName()) && !here.timers().containsKey(it.getName()))
                        .map(Printer::print)
                        .toList());
        Set<String> nodes =
                here.procedure().getNodes().stream().map(Node::getName).collect(Collectors.toSet());
        add(
                rewrite,
                Declarations.Kind.NODE,
                from.program().procedure().getNodes().stream()
                        .filter(it -> words.contains(it.getName()) && !nodes.contains(it.getName()))
                        .map(it -> printed(it, copy -> {
                            copy.setPresence(null);
                            copy.setPlayedBy(null);
                        }))
                        .toList());
    }

    /** Without the parts that would need still more declarations. */
    private static <T extends EObject> String printed(T declaration, Consumer<T> strip) {
        T copy = EcoreUtil.copy(declaration);
        strip.accept(copy);
        return Printer.print(copy);
    }

    private static void add(Rewrite rewrite, Declarations.Kind kind, List<String> lines) {
        if (!lines.isEmpty()) {
            Declarations.add(rewrite, kind, String.join("\n", lines));
        }
    }
}
