/** Fresh, fair variants, repeatable by their seed, written as a course. */
@NullMarked
package zapiska.generator;

import org.jspecify.annotations.NullMarked;
