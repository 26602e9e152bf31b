/** What a program's types, constructors and functions are called on the JVM, and how their values are laid out. */
@NullMarked
package matchc.backend.layout;

import org.jspecify.annotations.NullMarked;
