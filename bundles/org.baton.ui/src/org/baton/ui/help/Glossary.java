package org.baton.ui.help;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.baton.lang.CsvTable;
import org.baton.lang.Phrases;
import org.baton.lang.Vocabulary;
import org.baton.model.Term;
import org.baton.ui.widgets.Prose;

/** The abbreviations in {@code glossary.csv}, with what the dictionary says of node types, protocols and interfaces. */
final class Glossary {
    private static final String FILE = "glossary.csv";

    private final Map<String, String> meanings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Glossary(Vocabulary vocabulary) {
        try (CsvTable table =
                CsvTable.open(FILE, Glossary.class.getResourceAsStream("/" + FILE), List.of("term", "meaning"))) {
            table.forEach(row -> meanings.put(row.cells().get(0), row.cells().get(1)));
        }
        vocabulary.nodeTypeNames().forEach(name -> vocabulary.nodeType(name).ifPresent(this::add));
        vocabulary.protocols().forEach(this::add);
        vocabulary.interfaces().forEach(this::add);
    }

    private void add(Term term) {
        if (term.getMeaning() != null) {
            meanings.putIfAbsent(term.getName(), term.getMeaning());
        }
    }

    /** Terms that match come before those whose meaning does. */
    Prose matching(String wanted) {
        Prose prose = new Prose();
        meanings.entrySet().stream()
                .filter(entry -> Phrases.matches(entry.getKey() + " " + entry.getValue(), wanted))
                .sorted(Comparator.comparing(entry -> !Phrases.matches(entry.getKey(), wanted)))
                .forEach(entry -> prose.line().bold(entry.getKey()).text("\t" + entry.getValue()));
        return prose.isEmpty() ? prose.muted("No entry matches.") : prose;
    }
}
