package org.baton.engine;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.baton.lang.Program;
import org.baton.model.Interface;
import org.baton.model.Setting;
import org.baton.model.Timer;

/** A value, other than an option, that a scenario may change. Latencies and durations are illustrative. */
public record Tunable(Kind kind, String name, String meaning, String defaultValue) {

    public enum Kind {
        /** A starting value, such as the IMSI. */
        SETTING,
        /** In ms. */
        TIMER,
        /** In ms. */
        LATENCY
    }

    public static String latencyName(Interface link) {
        return "latency-" + link.getName().toLowerCase(Locale.ROOT);
    }

    public static String timerName(String timer) {
        return "timer-" + timer.toLowerCase(Locale.ROOT);
    }

    /** The settings and timers that the program declares, and the interfaces between its nodes. */
    public static List<Tunable> of(Program program) {
        Map<String, Tunable> all = new LinkedHashMap<>();
        Consumer<Tunable> add = it -> all.putIfAbsent(it.name(), it);
        for (Setting setting : program.settings().values()) {
            String meaning = Objects.toString(setting.getMeaning(), "");
            add.accept(new Tunable(Kind.SETTING, setting.getName(), meaning, setting.getValue()));
        }
        for (Timer timer : program.timers().values()) {
            add.accept(duration(timer.getName(), timer.getTitle(), timer.getDurationMs()));
        }
        Set<String> types = new HashSet<>();
        program.procedure().getNodes().forEach(node -> types.addAll(node.getTypes()));
        for (Interface link : program.vocabulary().interfaces()) {
            // An interface without a latency, such as one for user data alone, has none to change.
            if (link.getLatencyMs() > 0
                    && types.contains(link.getFirstType())
                    && types.contains(link.getSecondType())) {
                String meaning = "One-way latency of " + link.getName() + ", in ms (illustrative).";
                add.accept(new Tunable(Kind.LATENCY, latencyName(link), meaning, String.valueOf(link.getLatencyMs())));
                program.vocabulary()
                        .protocol(link.getProtocol())
                        .filter(it -> it.getRetransmissions() > 0)
                        .map(it -> duration(it.getRetransmitTimer(), it.getRetransmitTimer(), it.getRetransmitMs()))
                        .ifPresent(add);
            }
        }
        return all.values().stream().sorted(Comparator.comparing(Tunable::kind)).toList();
    }

    private static Tunable duration(String timer, String title, int ms) {
        return new Tunable(Kind.TIMER, timerName(timer), title + ", in ms (illustrative).", String.valueOf(ms));
    }
}
