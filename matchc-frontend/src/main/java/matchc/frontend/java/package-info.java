/** Reads Java's declarations, from source with JavaParser and from class files with ASM, and gives them ML types. */
@NullMarked
package matchc.frontend.java;

import org.jspecify.annotations.NullMarked;
