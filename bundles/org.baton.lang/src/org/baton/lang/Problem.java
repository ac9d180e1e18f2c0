package org.baton.lang;

/** Something wrong in a file. An error keeps it from playing; a warning does not. */
public record Problem(Severity severity, Location location, String message) {

    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        String place = location.toString();
        return (place.isEmpty() ? "" : place + ": ") + (isError() ? "" : "warning: ") + message;
    }
}
