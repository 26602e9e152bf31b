/** Source text, its decoding from bytes, and positions in it. */
@NullMarked
package matchc.frontend.source;

import org.jspecify.annotations.NullMarked;
