package matchc.runtime.lib;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.concurrent.locks.LockSupport;
import matchc.runtime.MlException;

/** The clock and the calendar, for {@code Unix}. Times are seconds since 1970. */
public final class Calendar {
    private static final double NANOSECONDS = 1e9;
    private static final int FIRST_YEAR = 1900;

    private Calendar() {}

    public static double now() {
        Instant now = Instant.now();
        return (double) now.getEpochSecond() + now.getNano() / NANOSECONDS;
    }

    public static void sleep(double seconds) {
        long start = System.nanoTime();
        long length = (long) (seconds * NANOSECONDS);
        for (long left = length; left > 0; left = length - (System.nanoTime() - start)) {
            LockSupport.parkNanos(left);
        }
    }

    /** The fields of {@code Unix.tm}, in their order. */
    public static long[] fields(long seconds, boolean local) {
        try {
            ZoneId zone = local ? ZoneId.systemDefault() : ZoneOffset.UTC;
            ZonedDateTime time = Instant.ofEpochSecond(seconds).atZone(zone);
            return new long[] {
                time.getSecond(),
                time.getMinute(),
                time.getHour(),
                time.getDayOfMonth(),
                time.getMonthValue() - 1L,
                time.getYear() - (long) FIRST_YEAR,
                time.getDayOfWeek().getValue() % 7,
                time.getDayOfYear() - 1L,
                zone.getRules().isDaylightSavings(time.toInstant()) ? 1 : 0
            };
        } catch (DateTimeException e) {
            throw new MlException.SysError("Invalid argument");
        }
    }

    /** The time of a local date, whose parts may be out of their ranges. */
    public static long seconds(long year, long month, long day, long secondOfDay) {
        try {
            return LocalDateTime.of(FIRST_YEAR, 1, 1, 0, 0)
                    .plusYears(year)
                    .plusMonths(month)
                    .plusDays(day - 1)
                    .plusSeconds(secondOfDay)
                    .atZone(ZoneId.systemDefault())
                    .toEpochSecond();
        } catch (DateTimeException | ArithmeticException e) {
            throw new MlException.SysError("Numerical result out of range");
        }
    }
}
