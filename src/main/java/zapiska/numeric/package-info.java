/** Roots, integrals and sampled curves of functions that have no closed form. */
@NullMarked
package zapiska.numeric;

import org.jspecify.annotations.NullMarked;
