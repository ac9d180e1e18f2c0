package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** The four methods of JFace's former {@code Assert} that GEF 3.2 calls. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(@Nullable Object object) {
        org.eclipse.core.runtime.Assert.isNotNull(object);
    }

    public static void isNotNull(@Nullable Object object, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(object, message);
    }

    public static boolean isTrue(boolean expression) {
        return org.eclipse.core.runtime.Assert.isTrue(expression);
    }

    public static boolean isTrue(boolean expression, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(expression, message);
    }
}
