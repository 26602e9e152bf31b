package matchc.backend;

/** The program declares more than one class can hold. That is a limit of the JVM, and no bug in the compiler. */
public final class ClassTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String className;

    ClassTooLarge(String className, Throwable cause) {
        super(className, cause);
        this.className = className;
    }

    /** The binary name of the class, such as {@code demo.Rules$token}. */
    public String className() {
        return className;
    }
}
