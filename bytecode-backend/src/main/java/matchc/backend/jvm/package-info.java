/** A thin typed layer over ASM: types, methods, instructions and class files. */
@NullMarked
package matchc.backend.jvm;

import org.jspecify.annotations.NullMarked;
