package org.baton.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.catalog.Catalog;
import org.baton.lang.Program;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.baton.model.Unit;

/** The shipped files that a user's file can import. */
public final class Shipped {
    private static final Pattern IMPORT = Pattern.compile("^import ([a-z0-9-]+)", Pattern.MULTILINE);
    private static final List<String> NAMES = findNames();

    private Shipped() {}

    /** The procedures, then the libraries that they reach. */
    public static List<String> names() {
        return NAMES;
    }

    private static List<String> findNames() {
        List<String> names = new ArrayList<>(Catalog.shipped().ids());
        for (int i = 0; i < names.size(); i++) {
            Matcher line = IMPORT.matcher(Catalog.shipped().text(names.get(i)).orElse(""));
            while (line.find()) {
                if (!names.contains(line.group(1))) {
                    names.add(line.group(1));
                }
            }
        }
        return List.copyOf(names);
    }

    /** What a file can use or call: what it has already, then what importing a shipped file would add. */
    public static Map<String, Routine> routines(Program program) {
        Map<String, Routine> all = new LinkedHashMap<>(program.routines());
        for (String name : NAMES) {
            Unit unit = Catalog.shipped().loader().shippedUnit(name);
            if (unit instanceof Procedure procedure) {
                all.putIfAbsent(name, procedure);
            } else {
                unit.getFragments().forEach(fragment -> all.putIfAbsent(fragment.getName(), fragment));
            }
        }
        return all;
    }
}
