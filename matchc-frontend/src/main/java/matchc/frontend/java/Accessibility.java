package matchc.frontend.java;

import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;

/** What the generated classes, which are in {@code outputPackage}, are allowed to use. */
record Accessibility(ClassFinder finder, String outputPackage) {
    boolean allows(JavaClass type) {
        return allows(type, type.access()) && finder.concealingModule(type) == null;
    }

    boolean allows(JavaClass owner, JavaClass.Access access) {
        return access.reaches(owner, outputPackage);
    }

    void require(JavaClass type, Span span) {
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
