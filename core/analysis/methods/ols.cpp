#include "core/analysis/methods/method.h"
#include "core/linear/least_squares.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

LinearFit explainLeastSquares(const MethodInput& input, MethodDetails& details, const RunContext& context) {
    const QString rows = formatCount(input.x.rows());
    const QString columns = formatCount(input.x.cols());
    if (input.x.rows() <= input.x.cols() + 1) {
        details.warnings
            << Tr::tr(
                   "With %1 rows for %2 columns, least squares fits any response exactly. The smallest such "
                   "coefficients are shown; prefer the lasso or CLERE.")
                   .arg(rows, columns);
    } else if (input.x.rows() < 5 * input.x.cols()) {
        details.warnings << Tr::tr("%1 rows are few for %2 columns, so these coefficients are unsteady.")
                                .arg(rows, columns);
    }
    return fitLeastSquares(input.x, input.y, context);
}

}  // namespace

Method leastSquaresMethod() {
    return {"ols",
            Tr::tr("Least squares"),
            {},
            [](const Settings&) { return fitLeastSquares; },
            explainLeastSquares};
}

}  // namespace covaria
