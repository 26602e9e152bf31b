package matchc.frontend.java;

import java.util.HashSet;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.java.Candidates.Candidate;
import matchc.frontend.source.Span;
import matchc.target.MethodName;

/** What the code being checked is allowed to use. That of a library sees Java from the library's package. */
final class Accessibility {
    private final ClassFinder finder;
    private final String outputPackage;
    private final Set<String> restricted = new HashSet<>();
    private String viewer;

    Accessibility(ClassFinder finder, String outputPackage) {
        this.finder = finder;
        this.outputPackage = outputPackage;
        this.viewer = outputPackage;
    }

    void seeFrom(String javaPackage) {
        viewer = javaPackage;
    }

    /** The classes, and members as {@code class.member}, that libraries use and the generated classes may not. */
    Set<String> restricted() {
        return restricted;
    }

    /** Notes a member that the code uses. */
    void noteUse(Candidate member) {
        MethodName name = member.call().method();
        noteUse(member.declarer(), member.declared().access(), name.owner() + "." + name.name());
    }

    private void noteUse(JavaClass owner, JavaClass.Access access, String name) {
        if (allows(owner, access) && !access.reaches(owner, outputPackage)) {
            restricted.add(name);
        }
    }

    boolean allows(JavaClass type) {
        noteUse(type, type.access(), type.name());
        return allows(type, type.access()) && finder.concealingModule(type) == null;
    }

    boolean allows(JavaClass owner, JavaClass.Access access) {
        return access.reaches(owner, viewer);
    }

    void require(JavaClass type, Span span) {
        noteUse(type, type.access(), type.name());
        String module = finder.concealingModule(type);
        if (module != null) {
            throw new Rejection(new JavaError.NotExported(span, type.canonicalName(), module, type.packageName()));
        }
        require(type, type.access(), type.canonicalName(), span);
    }

    void require(JavaClass owner, JavaClass.Access access, String what, Span span) {
        if (!allows(owner, access)) {
            boolean isPrivate = access == JavaClass.Access.PRIVATE;
            // No program can be put in a package of the JDK.
            String remedy = isPrivate || finder.isInJdk(owner) ? null : owner.packageName();
            throw new Rejection(new JavaError.Inaccessible(span, what, isPrivate, remedy));
        }
    }
}
