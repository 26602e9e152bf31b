package matchc.runtime.lib;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import matchc.runtime.MlException;

/** {@code Random.State.t}: a lagged Fibonacci generator seeded through MD5, which gives the numbers of OCaml 4. */
public final class Generator implements Program.Shareable {
    private static final int LONG_LAG = 55;
    private static final int SHORT_LAG = 24;
    private static final int BITS = 30;
    private static final int MASK = (1 << BITS) - 1;

    /** The seed of a program that chooses none. */
    private static final long DEFAULT_SEED = 27182818;

    private final int[] ring;
    private int position;

    /** Whether this is the state behind {@code Random.int} and several threads may draw from it. */
    private boolean shared;

    private Generator(int[] ring, int position) {
        this.ring = ring;
        this.position = position;
    }

    public static Generator current() {
        Program program = Program.current();
        Program.Shareable known = program.generator;
        return (Generator) (known != null ? known : program.firstGenerator(make(new long[] {DEFAULT_SEED})));
    }

    public static void setCurrent(Generator generator) {
        Program.current().setGenerator(copy(generator));
    }

    public static Generator make(long[] seed) {
        long[] words = seed.length == 0 ? new long[1] : seed;
        int[] ring = new int[LONG_LAG];
        for (int index = 0; index < LONG_LAG; index++) {
            ring[index] = index;
        }
        MessageDigest md5 = md5();
        byte[] digest = {'x'};
        for (int step = 0; step < LONG_LAG + Math.max(LONG_LAG, words.length); step++) {
            md5.update(digest);
            digest = md5.digest(Long.toString(words[step % words.length]).getBytes(StandardCharsets.US_ASCII));
            ring[step % LONG_LAG] ^=
                    Integer.reverseBytes(ByteBuffer.wrap(digest).getInt()) & MASK;
        }
        return new Generator(ring, 0);
    }

    static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new MlException.Failure("this JVM does not offer MD5");
        }
    }

    public static Generator makeUnpredictable() {
        return make(new long[] {
            System.nanoTime(),
            System.currentTimeMillis(),
            ProcessHandle.current().pid()
        });
    }

    public static Generator copy(Generator generator) {
        synchronized (generator) {
            return new Generator(generator.ring.clone(), generator.position);
        }
    }

    @Override
    public void share() {
        shared = true;
    }

    public static long bits(Generator generator) {
        if (!generator.shared) {
            return draw(generator);
        }
        synchronized (generator) {
            return draw(generator);
        }
    }

    private static long draw(Generator generator) {
        int position = (generator.position + 1) % LONG_LAG;
        int[] ring = generator.ring;
        ring[position] = (ring[(position + SHORT_LAG) % LONG_LAG] + (ring[position] ^ (ring[position] >>> 25))) & MASK;
        generator.position = position;
        return ring[position];
    }

    /** A uniform number below a bound of 30 bits. A draw from the last, incomplete multiple is thrown away. */
    public static long below(Generator generator, long bound) {
        if (bound <= 0 || bound > MASK) {
            throw new MlException.InvalidArgument("Random.int");
        }
        long draw;
        do {
            draw = bits(generator);
        } while (draw - draw % bound > MASK - bound + 1);
        return draw % bound;
    }

    /** A uniform number below any positive bound. */
    public static long belowAny(Generator generator, long bound) {
        if (bound <= 0) {
            throw new MlException.InvalidArgument("Random.full_int");
        }
        if (bound <= MASK) {
            return below(generator, bound);
        }
        int width = bound <= Integer.MAX_VALUE ? 31 : bound < 1L << 62 ? 62 : 63;
        long draw;
        do {
            draw = wideBits(generator, width);
        } while (draw - draw % bound > (1L << width) - bound);
        return draw % bound;
    }

    /** Takes the high bits of each of two or three draws. */
    private static long wideBits(Generator generator, int width) {
        long first = bits(generator);
        long second = bits(generator);
        if (width == 31) {
            return (second >> 14 << 15) | (first >> 15);
        }
        long third = bits(generator);
        return ((third >> 9 << 42) | (second >> 9 << 21) | (first >> 9)) >> (63 - width);
    }

    public static long below32(Generator generator, long bound) {
        if (bound <= 0) {
            throw new MlException.InvalidArgument("Random.int32");
        }
        long draw;
        do {
            draw = bits(generator) | (bits(generator) & 1) << BITS;
        } while (draw - draw % bound > Integer.MAX_VALUE - bound + 1);
        return draw % bound;
    }

    public static long below64(Generator generator, long bound) {
        if (bound <= 0) {
            throw new MlException.InvalidArgument("Random.int64");
        }
        long draw;
        do {
            draw = bits(generator) | bits(generator) << BITS | (bits(generator) & 7) << (2 * BITS);
        } while (draw - draw % bound > Long.MAX_VALUE - bound + 1);
        return draw % bound;
    }

    public static double upTo(Generator generator, double bound) {
        double low = (double) bits(generator);
        double high = (double) bits(generator);
        return (low / (1 << BITS) + high) / (1 << BITS) * bound;
    }
}
