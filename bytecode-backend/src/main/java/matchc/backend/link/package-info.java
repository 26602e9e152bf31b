/** Writes the class files: those of modules and data types, and the helper classes that the code of methods calls for. */
@NullMarked
package matchc.backend.link;

import org.jspecify.annotations.NullMarked;
