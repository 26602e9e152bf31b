import java.util.*; // star-import

/** Each line that breaks a rule of the lint example names it. The other lines come close. */
class Faults {
    public static int shared; // public-variable
    public static final int CONSTANT = 1;
    int one, two; // several-fields

    int hashcode() { return 0; } // near-override

    void operators() {
        use(a == true); // compared-with-true
        use(a != true); // compared-with-false
        use("x" == s); // string-identity
        use(x == Double.NaN); // compared-with-nan
        use(l.size() == 0); // size-zero
        use(l.size(1) == 0, l.size() == 1, size() == 0);
        use(s.indexOf("a") >= 0); // index-of
        use(s.indexOf("a", 1) >= 0);
        use(n % 2 == 1); // odd-test
        use(o != null && o instanceof String); // null-before-instanceof
        use(p != null && o instanceof String);
        use(p.x == p.x); // same-operands
        use(next() == next());
        use(n * 1); // neutral-operand
        use(!!a); // double-negation
        use(!(n == 2)); // negated-equality
        use(!o.isPresent()); // not-present
        use(a ? true : false); // boolean-choice
        use(a ? n : n); // same-choices
        use(n = n); // self-assignment
        use((n) + 2); // parentheses
        use(1l); // lower-case-l
    }

    void calls() {
        s.equals(""); // equals-empty
        s.equals(null); // equals-null
        s.toLowerCase(ROOT).equals(t); // case-then-equals
        s.toUpperCase(); // default-locale
        s.getBytes(); // default-charset
        e.printStackTrace(); // print-stack-trace
        s.substring(0); // whole-substring
        s.substring(1, s.length()); // substring-to-end
        s.substring(1, t.length());
        String.format("plain"); // empty-format
        String.format("%n");
        l.stream().count(); // needless-stream
        all.filter(f).findAny().isPresent(); // any-match
        m.keySet().contains(k); // key-set-contains
        assertEquals(null, o, "why"); // assert-constant
        use(new String("a")); // new-string
        use(new Integer(1)); // new-box
        use(x -> this.use(x)); // method-reference
        use(x -> this.use(y));
        use(x -> { return x; }); // lambda-block
    }

    int returned() { use(); int n = 1; return n; } // returned-variable

    void overwritten() { n = next(); n = 2; use(n); } // overwritten

    void statements() {
        if (a = b) use(); // assignment-as-test
        if (false) use(); // constant-test
        if (a); // empty-if
        if (a) { if (b) use(); } // nested-if
        if (a) { if (b) use(); else next(); }
        if (a) { return true; } else return false; // boolean-return
        if (a) use(); else { use(); } // same-branches
        for (; a; ) use(); // for-as-while
        switch (n) { case 1: use(); } // short-switch
        synchronized ("lock") { use(); } // useless-lock
        try { use(); } finally {} // empty-finally
        new IllegalStateException(); // not-thrown
        use(() -> new IllegalStateException());
        try { use(); } catch (Exception e) { throw e; } // rethrown
        try { use(); } catch (Exception e) {} // empty-catch
        try { use(); } catch (Exception e) { /* It is tried again. */ }
    }
}
