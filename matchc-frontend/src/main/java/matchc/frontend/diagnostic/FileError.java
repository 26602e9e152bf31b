package matchc.frontend.diagnostic;

import java.util.List;
import matchc.frontend.source.SourceDecoder;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;

/** Something wrong with a file as a whole. It is placed at line 1, column 1, and no source is shown. */
public sealed interface FileError extends Diagnostic {
    String path();

    @Override
    default Span span() {
        return new SourceFile(path(), "").span(0, 0);
    }

    /** The file is missing, a directory, or closed to us. */
    record Unreadable(String path, String reason) implements FileError {
        public static final String NAME = "unreadable-file";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String message() {
            return "cannot read this file: " + reason;
        }
    }

    /** Output cannot be put where it was asked for. */
    record Unwritable(String path, String reason) implements FileError {
        @Override
        public String name() {
            return "unwritable-output";
        }

        @Override
        public String message() {
            return "cannot write the output here: " + reason;
        }
    }

    /** The file is past {@link SourceDecoder#MAX_BYTES}. */
    record TooLarge(String path) implements FileError {
        @Override
        public String name() {
            return "file-too-large";
        }

        @Override
        public String message() {
            return "this file is larger than the limit of " + (SourceDecoder.MAX_BYTES >> 20) + " MiB";
        }

        @Override
        public List<String> hints() {
            return List.of("split it into several files");
        }
    }

    /** The file declares more types, constructors or exceptions than the class that lists them can hold. */
    record ClassTooLarge(String path, String className) implements FileError {
        @Override
        public String name() {
            return "class-too-large";
        }

        @Override
        public String message() {
            return "the class `" + className + "` would have more than the JVM's limit of 65,535 constants";
        }

        @Override
        public List<String> hints() {
            return List.of("split the type that it stands for, or spread the declarations over several files");
        }
    }

    /** The file holds no text. */
    record Binary(String path) implements FileError {
        @Override
        public String name() {
            return "binary-file";
        }

        @Override
        public String message() {
            return "this is a binary file, not source text";
        }
    }
}
