#pragma once

#include "core/base/matrix.h"

namespace covaria {

/// The leaves of an average-linkage tree, in an order in which every cluster is one stretch.
Indices clusteredOrder(Matrix similarities);

}  // namespace covaria
