#include "core/analysis/prediction.h"

#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria {

Table predictRows(const SavedModel& model, const Table& input, const RunContext& context) {
    const std::optional<Table> padded =
        input.emptyRows.empty() ? std::nullopt : std::optional(input.withEmptyRows());
    const Table& table = padded ? *padded : input;
    Table result{.name = table.name, .sourceRows = table.sourceRows, .warnings = table.warnings};
    const Indices used = model.fit.columnsUsed();
    const Matrix x = termValues(model.terms, used, table, result.warnings);
    Matrix filled = x;
    Vector margins = Vector::Constant(x.rows(), model.margin);
    const Indices gappy = supportOf(x(Eigen::all, used).array().isNaN().rowwise().any().cast<double>());
    if (!gappy.empty()) {
        const Matrix rows = x(gappy, Eigen::all);
        const Vector added = std::pow(normalQuantile(0.975), 2) *
                             model.gaps.addedVariance(rows, model.fit.coefficients, context);
        filled(gappy, Eigen::all) = model.gaps.fill(rows, context);
        margins(gappy) = (added.array() + model.margin * model.margin).sqrt();
        result.warnings << Tr::tr("%Ln {row has|rows have} gaps, which were filled from the other columns. "
                                  "{Its interval is|Their intervals are} wider for that.",
                                  nullptr, std::ssize(gappy));
    }
    const Vector predictions = model.fit.linearPredictor(filled, &x);
    result.columns = {{.name = "prediction"}, {.name = "lower"}, {.name = "upper"}};
    const double reach = normalQuantile(0.975);
    for (Index row = 0; row < x.rows(); ++row) {
        result.columns[0].values.push_back(
            expectedResponse(model.fit.link, predictions[row], margins[row] / reach));
        result.columns[1].values.push_back(
            expectedResponse(model.fit.link, predictions[row] - margins[row], 0));
        result.columns[2].values.push_back(
            expectedResponse(model.fit.link, predictions[row] + margins[row], 0));
    }
    return result;
}

}  // namespace covaria
