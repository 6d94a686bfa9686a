#include "core/study/shared_columns.h"

#include "core/study/candidates.h"
#include "core/study/ranking.h"
#include "core/study/search_settings.h"

namespace covaria::study {

namespace {

/// A smaller table costs little to learn from again, and may be a trial.
constexpr Index fewestRowsWorthSharing = 400;

/// Each response sets aside a few odd rows of its own.
constexpr double mostShareOfOwnRows = 0.05;

Index rowsLearnedFrom(const Design& design) {
    return design.x.rows() + design.rowsWithoutResponse;
}

}  // namespace

bool SharedColumns::serves(const Design& design) const {
    return design.terms.names() == names && static_cast<double>(std::abs(rowsLearnedFrom(design) - rows)) <=
                                                mostShareOfOwnRows * static_cast<double>(rows);
}

std::optional<SharedColumns> learnSharedColumns(AnalysisRequest request, const RunContext& context) {
    if (request.table.rowCount() <= fewestRowsWorthSharing) {
        return std::nullopt;
    }
    request.roles = request.roles.only(request.table, request.roles.responses().front()).withoutResponse();
    request.settings.set("max-delay", "0");
    try {
        const PreparedData data = prepareData(request, Markers::SetAside, context);
        ColumnModel columns = modelColumns(data, modelsOf(request.settings).size() > 1,
                                           searchOptionsFor(data), context.part(0, data.progressLeft()));
        return SharedColumns{data.design.terms.names(),
                             rowsLearnedFrom(data.design),
                             data.imputation,
                             {std::move(columns.gaps), std::move(columns.structure)}};
    } catch (const DataError&) {
        return std::nullopt;
    }
}

}  // namespace covaria::study
