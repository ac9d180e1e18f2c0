package org.baton.capture.wire;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the Time column in each of Wireshark's formats, and as a spreadsheet leaves it. Which format it is shows only
 * at the end. If a spreadsheet has spoilt the times they are given up, since the frame numbers hold the order.
 */
final class Clock {
    private static final Pattern CLOCK = Pattern.compile(
            "(?:([0-9]{4})(?:-([0-9]{2})-([0-9]{2})|/([0-9]{3}))[ T])?(?:([0-9]{1,2}):)?([0-9]{1,2}):([0-9]{2}(?:\\.[0-9]+)?)Z?");
    /** As in {@code 1h  2m  5.25s}. */
    private static final Pattern UNITS =
            Pattern.compile("(- ?)?(?:([0-9]{1,9})h +)?(?:([0-9]{1,2})m +)?([0-9]{1,2}(?:\\.[0-9]+)?)s");

    private static final int DAY = 86_400;
    private static final int HOUR = 3_600;
    /** A whole number this large is a fraction whose point was taken for a separator of thousands. */
    private static final double SPOILT_FROM = 1000;
    /** Seconds of more than three years count from 1970. */
    private static final double EPOCH_FROM = 1e8;

    private boolean spoilt;
    private boolean numeric = true;
    private double first = Double.NaN;
    private int firstFrame = Integer.MAX_VALUE;
    private boolean startsAtReference;
    private double reference;
    private double value;
    private double wrapped;
    private double sum;
    private int frame;
    private int rows;
    private int falls;

    void tick(int nextFrame, String cell) {
        if (spoilt) {
            return;
        }
        // A time reference hides its time in every format, but starts the count again only in a relative one.
        boolean isReference = cell.equals("*REF*");
        reference = isReference ? value : reference;
        double shown = isReference ? 0 : parse(cell.replace(',', '.'), nextFrame > frame);
        boolean absolute = !isReference && (!numeric || shown >= EPOCH_FROM);
        double next = absolute ? shown : reference + shown;
        spoilt = Double.isNaN(next);
        // A frame that is merely stamped out of order stays above the mean.
        falls += rows > 0 && nextFrame > frame && next < value && shown < sum / rows ? 1 : 0;
        if (nextFrame < firstFrame || startsAtReference && absolute) {
            firstFrame = nextFrame;
            first = next;
            startsAtReference = isReference;
        }
        rows++;
        frame = nextFrame;
        value = next;
        sum += shown;
    }

    private double parse(String text, boolean later) {
        try {
            if (text.indexOf(':') >= 0) {
                numeric = false;
                return clockTime(text, later);
            }
            if (text.endsWith("s")) {
                return withUnits(text);
            }
            double number = Double.parseDouble(text);
            return number >= SPOILT_FROM && text.indexOf('.') < 0 ? Double.NaN : number;
        } catch (NumberFormatException | DateTimeException notATime) {
            return Double.NaN;
        }
    }

    private static double withUnits(String text) {
        Matcher parts = UNITS.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        double seconds = (double) number(parts, 2) * HOUR + number(parts, 3) * 60 + Double.parseDouble(parts.group(4));
        return parts.group(1) == null ? seconds : -seconds;
    }

    private double clockTime(String text, boolean later) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        double seconds = number(parts, 5) * HOUR + number(parts, 6) * 60 + Double.parseDouble(parts.group(7));
        if (parts.group(1) != null) {
            LocalDate date = parts.group(4) == null
                    ? LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3))
                    : LocalDate.ofYearDay(number(parts, 1), number(parts, 4));
            return (double) date.toEpochDay() * DAY + seconds;
        }
        // Excel shows minutes and seconds alone.
        int period = parts.group(5) == null ? HOUR : DAY;
        wrapped += later && seconds + wrapped < value - period / 2.0 ? period : 0;
        return seconds + wrapped;
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    double value() {
        return value;
    }

    double sum() {
        return sum;
    }

    /** Since the first frame, given what {@link #value} and {@link #sum} were at a row. */
    double seconds(double valueThen, double sumThen) {
        boolean sincePrevious = numeric && falls > 0 && falls * 10 >= rows && first < DAY;
        double then = sincePrevious ? sumThen : valueThen;
        // A reference in the first row has no time of its own.
        return spoilt ? Double.NaN : then == 0 ? 0 : then - first;
    }
}
