package org.baton.engine.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.lang.OptionInfo;

/**
 * Scenarios that differ only in options on which nothing depends, so that every combination of the values is valid.
 *
 * @param values for each offered option, the values that it takes; none if it has no bearing
 */
record Shape(List<List<String>> values) {
    /** Saturates, since no run gets that far. */
    long size() {
        long size = 1;
        for (List<String> domain : values) {
            size = Math.min(size * Math.max(1, domain.size()), Integer.MAX_VALUE);
        }
        return size;
    }

    Map<String, String> scenario(long index, List<OptionInfo> options) {
        Map<String, String> chosen = new LinkedHashMap<>();
        long rest = index;
        for (int i = 0; i < values.size(); i++) {
            List<String> domain = values.get(i);
            if (!domain.isEmpty()) {
                chosen.put(options.get(i).name(), domain.get((int) (rest % domain.size())));
                rest /= domain.size();
            }
        }
        return chosen;
    }
}
