package matchc.runtime.lib;

/**
 * The standard channels of a program that was compiled with {@code --exact}, which are always in binary mode. Code that
 * Java calls has a set of its own, since other ML in the same JVM may write text.
 */
public final class ByteStreams {
    private static final OutChannel OUTPUT = OutChannel.standard(false, true);
    private static final OutChannel ERRORS = OutChannel.standard(true, true);
    private static final InChannel INPUT = new InChannel(null);

    private ByteStreams() {}

    public static OutChannel stdout() {
        return binary(Program.current().started ? OutChannel.stdout() : OUTPUT);
    }

    public static OutChannel stderr() {
        return binary(Program.current().started ? OutChannel.stderr() : ERRORS);
    }

    public static InChannel stdin() {
        InChannel channel = Program.current().started ? InChannel.stdin() : INPUT;
        InChannel.setBinary(channel, true);
        return channel;
    }

    private static OutChannel binary(OutChannel channel) {
        OutChannel.setBinary(channel, true);
        return channel;
    }
}
