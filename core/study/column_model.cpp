#include "core/study/column_model.h"

#include "core/stats/validation/lagged_equations.h"
#include "core/study/search_settings.h"
#include "core/text/tr.h"

namespace covaria::study {

correg::SearchOptions searchOptionsFor(const PreparedData& data, std::vector<double> driverSizes) {
    correg::SearchOptions options = searchOptionsBesideMethods(data.request.settings);
    options.dependence = data.design.dependence;
    options.effects = std::move(driverSizes);
    if (data.isQuick() && !data.request.settings.given().contains("search-starts")) {
        options.starts = 2;
    }
    return options;
}

ColumnModel modelColumns(const PreparedData& data, bool searches, correg::SearchOptions search,
                         const RunContext& context) {
    context.setStage(
        (searches ? Tr::tr("Searching for sub-regressions") : Tr::tr("Filling the gaps")).toStdString());
    const Design& design = data.design;
    missing::LearnedColumns learned = missing::withAllRows(
        design.x, design.terms.width() - design.terms.present(), design.unlabelled, [&](const Matrix& x) {
            return missing::learnColumns(x, data.imputation.plan, data.rules.knowledge(),
                                         searches ? std::optional(search) : std::nullopt, context);
        });
    return {std::move(learned), std::move(search)};
}

ColumnModel keepDriversFree(const PreparedData& data, ColumnModel columns, std::vector<double> driverSizes,
                            const RunContext& context) {
    if (data.request.settings.flag("drivers-free")) {
        columns.search.effects = std::move(driverSizes);
        correg::freeDrivers(columns.structure, data.rules.knowledge(), columns.search, context);
    }
    return columns;
}

std::vector<correg::SubRegression> equationsFor(const Design& design, const ColumnModel& columns) {
    return validation::withLaggedEquations(columns.structure.subRegressions, design.terms.delayed(),
                                           design.terms.present());
}

}  // namespace covaria::study
