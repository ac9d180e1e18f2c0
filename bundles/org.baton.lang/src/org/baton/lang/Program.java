package org.baton.lang;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.baton.model.Definition;
import org.baton.model.Dictionary;
import org.baton.model.Option;
import org.baton.model.OptionValue;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.baton.model.Setting;
import org.baton.model.Timer;
import org.baton.model.Unit;

/**
 * A file together with all that it imports and the dictionary: everything that its names can mean. A file's own
 * declaration hides an imported one. The model must not change while a program over it is in use.
 */
public final class Program {
    private final List<Unit> units = new ArrayList<>();
    private final Vocabulary vocabulary;
    private final Map<String, Routine> routines = new LinkedHashMap<>();
    private final Map<String, OptionInfo> options = new LinkedHashMap<>();
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final Map<String, Timer> timers = new LinkedHashMap<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    /** The imports are all the files that the root reaches, each once, a file before those that it imports. */
    public Program(Unit root, List<Unit> imports, Dictionary shipped) {
        units.add(root);
        units.addAll(imports);
        List<Dictionary> dictionaries = new ArrayList<>();
        for (Unit unit : units) {
            if (unit.getDictionary() != null) {
                dictionaries.add(unit.getDictionary());
            }
            if (unit != root && unit instanceof Procedure procedure) {
                routines.putIfAbsent(procedure.getName(), procedure);
            }
            unit.getFragments().forEach(it -> routines.putIfAbsent(it.getName(), it));
            unit.getSettings().forEach(it -> settings.putIfAbsent(it.getName(), it));
            unit.getTimers().forEach(it -> timers.putIfAbsent(it.getName(), it));
            unit.getDefinitions().forEach(it -> definitions.putIfAbsent(it.getName(), it));
            unit.getOptions().forEach(it -> options.merge(it.getName(), info(it), Program::inherit));
        }
        dictionaries.add(shipped);
        vocabulary = new Vocabulary(dictionaries);
    }

    private static OptionInfo info(Option option) {
        List<OptionValue> values = option.getValues();
        return new OptionInfo(
                option.getName(),
                Objects.toString(option.getMeaning(), ""),
                values.stream().map(OptionValue::getName).toList(),
                values.stream().map(it -> Objects.toString(it.getMeaning(), "")).toList(),
                option.isShapesFlow(),
                option.getRelevance());
    }

    private static OptionInfo inherit(OptionInfo own, OptionInfo imported) {
        List<String> values = own.values().isEmpty() ? imported.values() : own.values();
        List<String> meanings = values.stream()
                .map(value -> meaning(own, value).isEmpty() ? meaning(imported, value) : meaning(own, value))
                .toList();
        String meaning = own.meaning().isEmpty() ? imported.meaning() : own.meaning();
        return new OptionInfo(own.name(), meaning, values, meanings, own.shapesFlow(), own.relevance());
    }

    private static String meaning(OptionInfo option, String value) {
        int index = option.values().indexOf(value);
        return index < 0 ? "" : option.valueMeanings().get(index);
    }

    public Unit root() {
        return units.get(0);
    }

    /** @throws BadInputException if the file is a library */
    public Procedure procedure() {
        if (root() instanceof Procedure procedure) {
            return procedure;
        }
        throw new BadInputException(Location.of(root()), "this is a library; only a procedure can be played");
    }

    /** The root, then its imports. */
    public List<Unit> units() {
        return Collections.unmodifiableList(units);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The options that the root itself declares, in its order: those that a user can set. */
    public List<OptionInfo> offeredOptions() {
        return root().getOptions().stream().map(it -> options.get(it.getName())).toList();
    }

    /** The offered options, then the imported ones. */
    public Map<String, OptionInfo> options() {
        return Collections.unmodifiableMap(options);
    }

    public Map<String, Routine> routines() {
        return Collections.unmodifiableMap(routines);
    }

    public Map<String, Setting> settings() {
        return Collections.unmodifiableMap(settings);
    }

    public Map<String, Timer> timers() {
        return Collections.unmodifiableMap(timers);
    }

    public Map<String, Definition> definitions() {
        return Collections.unmodifiableMap(definitions);
    }
}
