package org.baton.ui.gef;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;

/** The texts drawn last, ready to be drawn again. Most are still there at the next step, and shaping one is slow. */
public final class Lettering {
    /** What a large window shows at once. */
    private static final int KEPT = 300;

    private record Key(String text, Font font) {}

    private static final Map<Key, TextLayout> RECENT = new LinkedHashMap<>(2 * KEPT, 1, true);

    private Lettering() {}

    /** Valid until the next call. */
    public static TextLayout of(String text, Font font) {
        Key key = new Key(text, font);
        if (!RECENT.containsKey(key)) {
            TextLayout layout = spare();
            layout.setFont(font);
            layout.setText(text);
            RECENT.put(key, layout);
        }
        return RECENT.get(key);
    }

    private static TextLayout spare() {
        if (RECENT.size() < KEPT) {
            Display display = Display.getCurrent();
            TextLayout layout = new TextLayout(display);
            display.disposeExec(layout::dispose);
            return layout;
        }
        Iterator<TextLayout> byAge = RECENT.values().iterator();
        TextLayout oldest = byAge.next();
        byAge.remove();
        return oldest;
    }
}
