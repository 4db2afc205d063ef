/** A scheme over time under the exponential law, and two ways to make it last longer. */
@NullMarked
package zapiska.assignment.lifetime;

import org.jspecify.annotations.NullMarked;
