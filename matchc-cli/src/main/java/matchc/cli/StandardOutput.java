package matchc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The command's own output. If its reader has left, as {@code head} does, the command ends without a word. */
final class StandardOutput extends FileOutputStream {
    /** The bits of a Unix file mode that give the kind of file, and their value for a pipe. */
    private static final int KIND = 0xF000;

    private static final int PIPE = 0x1000;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException failure) {
            if (isPipe()) {
                Runtime.getRuntime().exit(ExitStatus.BROKEN_PIPE);
            }
            throw failure;
        }
    }

    /** The failure itself says so only in the locale's language. */
    private static boolean isPipe() {
        try {
            return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & KIND) == PIPE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
