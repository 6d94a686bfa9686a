#pragma once

#include "core/stats/drivers/fitted_basis.h"

namespace covaria::drivers {

/// The fit's basis, with a parabola in the place of each term's hinges and steps where Akaike's criterion
/// prefers it. Hinges find a bend well. But they go on straight past a smooth one, and a search for the best
/// setting would trust that error.
BasisFunctions withParabolas(const FittedBasis& fitted);

}  // namespace covaria::drivers
