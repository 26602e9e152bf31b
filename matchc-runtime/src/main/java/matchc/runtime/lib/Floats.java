package matchc.runtime.lib;

/** The functions of C's math library, with C's answers in the special cases. */
public final class Floats {
    private static final double LOG_2 = 0.6931471805599453;

    /** Beyond this, adding 1 to a square changes nothing, and the square may overflow. */
    private static final double HUGE = 0x1p28;

    /** Scaling by more than this takes every float to zero or infinity. */
    private static final int MAX_SCALE = 4096;

    /** The series for erf is used below this, and the continued fraction for erfc above. */
    private static final double SERIES_LIMIT = 1.0;

    /** Enough terms of either for full precision on its side of the limit. */
    private static final int SERIES_TERMS = 24;

    private static final int FRACTION_TERMS = 240;

    private Floats() {}

    public static double abs(double x) {
        return Math.abs(x);
    }

    public static double ceil(double x) {
        return Math.ceil(x);
    }

    public static double floor(double x) {
        return Math.floor(x);
    }

    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    public static double cbrt(double x) {
        return Math.cbrt(x);
    }

    public static double exp(double x) {
        return Math.exp(x);
    }

    public static double expm1(double x) {
        return Math.expm1(x);
    }

    public static double log(double x) {
        return Math.log(x);
    }

    public static double log10(double x) {
        return Math.log10(x);
    }

    public static double log1p(double x) {
        return Math.log1p(x);
    }

    public static double cos(double x) {
        return Math.cos(x);
    }

    public static double sin(double x) {
        return Math.sin(x);
    }

    public static double tan(double x) {
        return Math.tan(x);
    }

    public static double acos(double x) {
        return Math.acos(x);
    }

    public static double asin(double x) {
        return Math.asin(x);
    }

    public static double atan(double x) {
        return Math.atan(x);
    }

    public static double cosh(double x) {
        return Math.cosh(x);
    }

    public static double sinh(double x) {
        return Math.sinh(x);
    }

    public static double tanh(double x) {
        return Math.tanh(x);
    }

    public static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    public static double hypot(double x, double y) {
        return Math.hypot(x, y);
    }

    public static double copySign(double size, double sign) {
        return Math.copySign(size, sign);
    }

    public static double min(double x, double y) {
        return Math.min(x, y);
    }

    public static double max(double x, double y) {
        return Math.max(x, y);
    }

    public static double nextAfter(double x, double direction) {
        return Math.nextAfter(x, direction);
    }

    public static double fma(double x, double y, double z) {
        return Math.fma(x, y, z);
    }

    public static double remainder(double x, double y) {
        return x % y;
    }

    public static double ofBits(long bits) {
        return Double.longBitsToDouble(bits);
    }

    public static double pow(double base, double exponent) {
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }

    public static double exp2(double x) {
        return Math.pow(2, x);
    }

    /** Exact on powers of two. */
    public static double log2(double x) {
        long exponent = exponent(x * Math.sqrt(0.5));
        return (double) exponent + Math.log(scale(x, -exponent)) / LOG_2;
    }

    public static double scale(double x, long exponent) {
        return Math.scalb(x, (int) Math.max(-MAX_SCALE, Math.min(exponent, MAX_SCALE)));
    }

    /** The exponent that {@code frexp} gives. */
    public static long exponent(double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return 0;
        }
        return Math.abs(x) < Double.MIN_NORMAL ? exponent(x * 0x1p64) - 64 : Math.getExponent(x) + 1L;
    }

    public static double trunc(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    /** The fractional part, with the sign of the whole. */
    public static double fraction(double x) {
        return Math.copySign(Double.isInfinite(x) ? 0 : x - trunc(x), x);
    }

    /** Rounds halves away from zero. */
    public static double round(double x) {
        return Math.abs(fraction(x)) >= 0.5 ? trunc(x) + Math.signum(x) : trunc(x);
    }

    public static double asinh(double x) {
        double size = Math.abs(x);
        double result = size > HUGE ? Math.log(size) + LOG_2 : Math.log1p(size + x * x / (1 + Math.hypot(1, x)));
        return Math.copySign(result, x);
    }

    public static double acosh(double x) {
        if (x < 1) {
            return Double.NaN;
        }
        return x > HUGE ? Math.log(x) + LOG_2 : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
    }

    public static double atanh(double x) {
        return (Math.log1p(x) - Math.log1p(-x)) / 2;
    }

    public static double erf(double x) {
        if (Math.abs(x) >= SERIES_LIMIT) {
            return Math.copySign(1 - erfc(Math.abs(x)), x);
        }
        double sum = 1;
        for (int term = SERIES_TERMS; term > 0; term--) {
            sum = 1 + sum * 2 * x * x / (2 * term + 1);
        }
        return 2 * x * sum * Math.exp(-x * x) / Math.sqrt(Math.PI);
    }

    public static double erfc(double x) {
        if (x <= -SERIES_LIMIT) {
            return 2 - erfc(-x);
        }
        if (x < SERIES_LIMIT) {
            return 1 - erf(x);
        }
        double fraction = x;
        for (int term = FRACTION_TERMS; term > 0; term--) {
            fraction = x + term / (2 * fraction);
        }
        return Math.exp(-x * x) / (fraction * Math.sqrt(Math.PI));
    }
}
