package matchc.target;

/** The methods through which a pattern reads one of Java's lists. The back end knows them, to spare a loop its tails. */
public final class JavaLists {
    public static final String CLASS = "java/util/List";

    public static final Operator.Call SIZE =
            new Operator.Call(new MethodName(CLASS, "size", "()I"), true, Access.VIRTUAL);

    public static final Operator.Call GET =
            new Operator.Call(new MethodName(CLASS, "get", "(I)Ljava/lang/Object;"), true, Access.VIRTUAL);

    /** Takes a list and a count, and gives a view of what follows so many elements. */
    public static final Operator.Call DROP = new Operator.Call(
            new MethodName("matchc/runtime/lib/JavaCollections", "drop", "(Ljava/util/List;I)Ljava/util/List;"), false);

    private JavaLists() {}
}
