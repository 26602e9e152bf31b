package matchc.runtime.lib;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import matchc.runtime.MlException;

/** Writes to Java's standard streams, which tell that a write has failed but not why. */
final class StandardStreams {
    /** The bits of a Unix file mode that give the file's type, and two of the types. */
    private static final int FILE_TYPE = 0xF000;

    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    private StandardStreams() {}

    static void write(boolean error, byte[] bytes, int length) {
        PrintStream stream = error ? System.err : System.out;
        stream.write(bytes, 0, length);
        if (!stream.checkError()) {
            return;
        }
        if (!mayBePipe(Path.of(error ? "/dev/stderr" : "/dev/stdout"))) {
            throw new MlException.SysError("Input/output error");
        }
        Program.current().endOnBrokenPipe();
        throw new MlException.SysError("Broken pipe");
    }

    private static boolean mayBePipe(Path stream) {
        try {
            int type = (Integer) Files.getAttribute(stream, "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return true;
        }
    }
}
