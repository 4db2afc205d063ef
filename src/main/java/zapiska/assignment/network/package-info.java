/** A graph whose edges fail: its connectivity, its exact probabilities, and their bounds. */
@NullMarked
package zapiska.assignment.network;

import org.jspecify.annotations.NullMarked;
