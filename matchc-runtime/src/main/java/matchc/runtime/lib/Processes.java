package matchc.runtime.lib;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import matchc.runtime.MlException;
import matchc.runtime.Option;

/** Child processes, for {@code Sys.command} and {@code Unix}. A failure is a {@code Sys_error}. */
public final class Processes {
    private Processes() {}

    /** Runs a line in the shell, and gives its exit status. */
    public static long command(String line) {
        return waitFor(launch(builder(shell(line), Host.environment()).inheritIO()));
    }

    /** The words that make the shell run a line. */
    public static Object[] shell(String line) {
        return Host.isWindows() ? new Object[] {"cmd", "/c", line} : new Object[] {"/bin/sh", "-c", line};
    }

    /** Starts a program. Where no descriptor is given, its stream is a pipe to this process. */
    public static Process start(
            Object[] words,
            Object[] environment,
            Option<Descriptor> input,
            Option<Descriptor> output,
            Option<Descriptor> errors) {
        return launch(builder(words, environment)
                .redirectInput(redirect(input, 0))
                .redirectOutput(redirect(output, 1))
                .redirectError(redirect(errors, 2)));
    }

    private static ProcessBuilder builder(Object[] words, Object[] environment) {
        List<String> command = new ArrayList<>();
        for (Object word : words) {
            command.add((String) word);
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(new File(Host.workingDirectory()));
        builder.environment().clear();
        for (Object variable : environment) {
            String[] parts = ((String) variable).split("=", 2);
            builder.environment().put(parts[0], parts[parts.length - 1]);
        }
        return builder;
    }

    /** The JVM cannot hand a descriptor on, so the child opens the file again, and writes at its end. */
    private static Redirect redirect(Option<Descriptor> choice, int number) {
        if (!(choice instanceof Option.Some<Descriptor> chosen)) {
            return Redirect.PIPE;
        }
        if (chosen.value.number() == number) {
            return Redirect.INHERIT;
        }
        if (chosen.value.name().isEmpty()) {
            throw new MlException.SysError("Function not implemented");
        }
        File file = new File(chosen.value.name());
        return number == 0 ? Redirect.from(file) : Redirect.appendTo(file);
    }

    private static Process launch(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            boolean denied = String.valueOf(e.getMessage()).contains("Permission denied");
            throw new MlException.SysError(denied ? "Permission denied" : "No such file or directory");
        }
    }

    /** This process's end of the pipe to a child's stream 0, 1 or 2. */
    public static Descriptor pipe(Process child, long number) {
        return new Descriptor(new Pipe(child, number), -1, "");
    }

    public static long waitFor(Process child) {
        return child.onExit().join().exitValue();
    }

    public static boolean isAlive(Process child) {
        return child.isAlive();
    }

    public static long id(Process child) {
        return child.pid();
    }

    public static long ownId() {
        return ProcessHandle.current().pid();
    }

    public static long parentId() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(1L);
    }

    /** A child's stream, in the form that channels read and write. */
    private static final class Pipe implements SeekableByteChannel {
        private final Process child;
        private final long number;
        private boolean open = true;

        Pipe(Process child, long number) {
            this.child = child;
            this.number = number;
        }

        @Override
        public int read(ByteBuffer target) throws IOException {
            byte[] bytes = new byte[target.remaining()];
            int count = (number == 1 ? child.getInputStream() : child.getErrorStream()).read(bytes);
            target.put(bytes, 0, Math.max(0, count));
            return count;
        }

        @Override
        public int write(ByteBuffer source) throws IOException {
            byte[] bytes = new byte[source.remaining()];
            source.get(bytes);
            child.getOutputStream().write(bytes);
            child.getOutputStream().flush();
            return bytes.length;
        }

        @Override
        public long position() throws IOException {
            throw new IOException("Illegal seek");
        }

        @Override
        public SeekableByteChannel position(long position) throws IOException {
            throw new IOException("Illegal seek");
        }

        @Override
        public long size() throws IOException {
            throw new IOException("Illegal seek");
        }

        @Override
        public SeekableByteChannel truncate(long size) throws IOException {
            throw new IOException("Invalid argument");
        }

        @Override
        public boolean isOpen() {
            return open;
        }

        @Override
        public void close() throws IOException {
            open = false;
            (number == 0 ? child.getOutputStream() : number == 1 ? child.getInputStream() : child.getErrorStream())
                    .close();
        }
    }
}
