/** A variant's assignment: from its row to its whole solution, and to its answers for the key. */
@NullMarked
package zapiska.assignment;

import org.jspecify.annotations.NullMarked;
