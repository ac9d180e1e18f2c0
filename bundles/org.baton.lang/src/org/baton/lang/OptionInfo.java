package org.baton.lang;

import java.util.List;
import org.baton.model.Expression;
import org.eclipse.jdt.annotation.Nullable;

/** An option, with what it leaves out filled in from the imported option of its name. */
public record OptionInfo(
        String name,
        String meaning,
        List<String> values,
        List<String> valueMeanings,
        boolean shapesFlow,
        @Nullable Expression relevance) {

    public String defaultValue() {
        return values.get(0);
    }

    public boolean isYesNo() {
        return values.size() == 2 && values.contains("yes") && values.contains("no");
    }
}
