package matchc.runtime.lib;

import java.util.Arrays;
import matchc.runtime.Closure;
import matchc.runtime.Unit;

/**
 * Interprets a format at run time, where the compiler could not expand it. Each method gives a function that gathers the
 * format's arguments, prints, and calls {@code finish}; for a format without arguments it does so at once.
 */
public final class Formats {
    private enum Sink {
        CHANNEL,
        BUFFER,
        TEXT,
        NOTHING,
        ARGUMENTS
    }

    private final Closure finish;
    private final Sink sink;

    /** What the printers of {@code %a} and {@code %t} are given. */
    private final Object target;

    private final String format;
    private final long intBits;

    private Formats(Closure finish, Sink sink, Object target, String format, long intBits) {
        this.intBits = intBits;
        this.finish = finish;
        this.sink = sink;
        this.target = target;
        this.format = format;
    }

    public static Object toChannel(Closure finish, OutChannel channel, String format) {
        return new Formats(finish, Sink.CHANNEL, channel, format, Long.SIZE).start();
    }

    public static Object toBuffer(Closure finish, Buffer buffer, String format) {
        return new Formats(finish, Sink.BUFFER, buffer, format, Long.SIZE).start();
    }

    public static Object toText(Closure finish, String format) {
        return new Formats(finish, Sink.TEXT, Unit.VALUE, format, Long.SIZE).start();
    }

    /** Any of the three above, as the target says, for a program whose {@code int} has fewer bits. */
    public static Object toTarget(long intBits, Closure finish, Object target, String format) {
        Sink sink = target instanceof OutChannel ? Sink.CHANNEL : target instanceof Buffer ? Sink.BUFFER : Sink.TEXT;
        return new Formats(finish, sink, target, format, intBits).start();
    }

    public static Object toNothing(Closure finish, Object target, String format) {
        return new Formats(finish, Sink.NOTHING, target, format, Long.SIZE).start();
    }

    /** Prints nothing, and gives {@code finish} the array of the arguments. */
    public static Object toArguments(Closure finish, String format) {
        return new Formats(finish, Sink.ARGUMENTS, Unit.VALUE, format, Long.SIZE).start();
    }

    public static boolean takesArguments(String format) {
        return Directive.argumentCount(format) > 0;
    }

    /** {@code ^^}, which leaves the empty directive between the two. */
    public static String concat(String left, String right) {
        return left + "%," + right;
    }

    private Object start() {
        int count = Directive.argumentCount(format);
        return count == 0 ? finish.apply1(result(new Object[0])) : new Gathering(new Object[0], count);
    }

    /** The function that takes the next argument. After the last, its call to {@code finish} is a tail call. */
    private final class Gathering extends Closure {
        private final Object[] earlier;
        private final int count;

        Gathering(Object[] earlier, int count) {
            super(1);
            this.earlier = earlier;
            this.count = count;
        }

        @Override
        public Object apply1(Object argument) {
            Object[] arguments = with(argument);
            return arguments.length < count ? new Gathering(arguments, count) : finish.apply1(result(arguments));
        }

        @Override
        public Object mlTail1(Object argument, long depth) {
            return earlier.length + 1 < count ? apply1(argument) : finish.mlTail1(result(with(argument)), depth + 1);
        }

        private Object[] with(Object argument) {
            Object[] arguments = Arrays.copyOf(earlier, earlier.length + 1);
            arguments[earlier.length] = argument;
            return arguments;
        }
    }

    private Object result(Object[] arguments) {
        return sink == Sink.ARGUMENTS ? arguments : sink == Sink.NOTHING ? target : print(arguments);
    }

    private Object print(Object[] arguments) {
        Object out = sink == Sink.TEXT ? Buffer.create(format.length() * 2L) : target;
        print(out, format, arguments, 0);
        return sink == Sink.TEXT ? Buffer.contents((Buffer) out) : target;
    }

    private void print(Object out, String text, Object[] arguments, int first) {
        int done = 0;
        int next = first;
        for (int percent = text.indexOf('%'); percent >= 0; percent = text.indexOf('%', done)) {
            write(out, text.substring(done, percent));
            Directive directive = new Directive(text, percent);
            if (directive.letter == 'a' || directive.letter == 't') {
                Closure printer = (Closure) arguments[next];
                Object result =
                        directive.letter == 'a' ? printer.apply2(target, arguments[next + 1]) : printer.apply1(target);
                write(out, sink == Sink.TEXT ? (String) result : "");
            } else if (directive.letter == '(' && !Directive.isIgnored(directive)) {
                print(out, (String) arguments[next], arguments, next + 1);
            } else if (directive.letter != '!') {
                write(out, Directive.convert(directive, arguments, next, intBits));
            } else if (out instanceof OutChannel channel) {
                OutChannel.flush(channel);
            }
            next += (int) Directive.argumentCount(directive);
            done = (int) Directive.stop(directive);
        }
        write(out, text.substring(done));
    }

    private static void write(Object out, String text) {
        if (out instanceof OutChannel channel) {
            OutChannel.outputString(channel, text);
        } else {
            Buffer.addString((Buffer) out, text);
        }
    }
}
