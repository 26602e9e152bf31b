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
        NOTHING
    }

    private final Closure finish;
    private final Sink sink;

    /** What the printers of {@code %a} and {@code %t} are given. */
    private final Object target;

    private final String format;

    private Formats(Closure finish, Sink sink, Object target, String format) {
        this.finish = finish;
        this.sink = sink;
        this.target = target;
        this.format = format;
    }

    public static Object toChannel(Closure finish, OutChannel channel, String format) {
        return new Formats(finish, Sink.CHANNEL, channel, format).start();
    }

    public static Object toBuffer(Closure finish, Buffer buffer, String format) {
        return new Formats(finish, Sink.BUFFER, buffer, format).start();
    }

    public static Object toText(Closure finish, String format) {
        return new Formats(finish, Sink.TEXT, Unit.VALUE, format).start();
    }

    public static Object toNothing(Closure finish, Object target, String format) {
        return new Formats(finish, Sink.NOTHING, target, format).start();
    }

    /** {@code ^^}, which leaves the empty directive between the two. */
    public static String concat(String left, String right) {
        return left + "%," + right;
    }

    private Object start() {
        int count = 0;
        for (int percent = format.indexOf('%'); percent >= 0; ) {
            Directive directive = new Directive(format, percent);
            count += directive.argumentCount();
            percent = format.indexOf('%', directive.stop());
        }
        return proceed(new Object[0], count);
    }

    private Object proceed(Object[] arguments, int count) {
        if (arguments.length == count) {
            return finish.apply1(sink == Sink.NOTHING ? target : print(arguments));
        }
        return new Closure(1) {
            @Override
            public Object apply1(Object argument) {
                Object[] more = Arrays.copyOf(arguments, arguments.length + 1);
                more[arguments.length] = argument;
                return proceed(more, count);
            }
        };
    }

    private Object print(Object[] arguments) {
        Object out = sink == Sink.TEXT ? Buffer.create(format.length() * 2L) : target;
        int done = 0;
        int next = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', done)) {
            write(out, format.substring(done, percent));
            Directive directive = new Directive(format, percent);
            if (directive.letter == 'a' || directive.letter == 't') {
                Closure printer = (Closure) arguments[next];
                Object result =
                        directive.letter == 'a' ? printer.apply2(target, arguments[next + 1]) : printer.apply1(target);
                write(out, sink == Sink.TEXT ? (String) result : "");
            } else if (directive.letter != '!') {
                write(out, directive.convert(arguments, next));
            } else if (out instanceof OutChannel channel) {
                OutChannel.flush(channel);
            }
            next += directive.argumentCount();
            done = directive.stop();
        }
        write(out, format.substring(done));
        return sink == Sink.TEXT ? Buffer.contents((Buffer) out) : target;
    }

    private static void write(Object out, String text) {
        if (out instanceof OutChannel channel) {
            OutChannel.outputString(channel, text);
        } else {
            Buffer.addString((Buffer) out, text);
        }
    }
}
