/** A circuit of contacts that fail open or short, alone or through a common cause. */
@NullMarked
package zapiska.assignment.relay;

import org.jspecify.annotations.NullMarked;
