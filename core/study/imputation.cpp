#include "core/study/imputation.h"

#include "core/stats/estimation/indicators.h"

#include <algorithm>
#include <cmath>

namespace covaria::study {

namespace {

void fillConstant(Column& column) {
    const auto isGap = [](double value) { return std::isnan(value); };
    std::ranges::replace_if(column.values, isGap, double{*std::ranges::find_if_not(column.values, isGap)});
}

/// The indicators of each category that has gaps and more than two levels.
std::vector<Indices> gappyCategories(const Design& design) {
    std::vector<Indices> categories;
    for (const Term& term : design.terms.all()) {
        if (term.columns.size() > 1 && design.x.col(term.columns.front()).hasNaN()) {
            categories.push_back(term.columns);
        }
    }
    return categories;
}

Table complete(Table table, const Design& design, const Matrix& x) {
    for (const Term& term : design.terms.all()) {
        Column& column = table.columns[design.sources[term.columns.front()]];
        const QStringList levels = term.isCategorical() ? design.terms.codedLevels(term) : QStringList();
        const PlausibleValues plausible(column);
        for (Index row = 0; row < x.rows(); ++row) {
            if (std::isnan(column.values[row])) {
                column.values[row] = term.isCategorical() ? static_cast<double>(column.levels.indexOf(
                                                                levels[likeliestLevel(x(row, term.columns))]))
                                                          : plausible.nearest(x(row, term.columns.front()));
            }
        }
    }
    for (const Index index : design.setAside()) {
        if (fillsAsConstant(table, index)) {
            fillConstant(table.columns[index]);
        }
    }
    return table;
}

}  // namespace

PlausibleValues::PlausibleValues(const Column& column) {
    for (const double value : column.values) {
        if (!std::isnan(value)) {
            lowest_ = std::min(lowest_, value);
            highest_ = std::max(highest_, value);
        }
    }
    flag_ = std::ranges::none_of(column.values,
                                 [&](double value) { return value > lowest_ && value < highest_; });
}

double PlausibleValues::nearest(double guess) const {
    if (flag_) {
        return guess - lowest_ > highest_ - guess ? highest_ : lowest_;
    }
    return bounded(guess);
}

double PlausibleValues::bounded(double guess) const {
    if (flag_) {
        return std::clamp(guess, lowest_, highest_);
    }
    return lowest_ >= 0 ? std::max(guess, 0.0) : guess;
}

bool fillsAsConstant(const Table& table, Index column) {
    // A lone word among blanks, such as "stop", marks its rows: it is not what the others lack.
    return table.columns[column].kind == ColumnKind::Numeric &&
           whyUnusable(table, column) == Unusable::Constant;
}

Table Imputation::filled(const Table& table, const RunContext& context) const {
    const Design design = buildDesign(table, roles_);
    Matrix x = model_.fill(design.x, context);
    for (const Indices& indicators : gappyCategories(design)) {
        model_.weighLevels(design.x, indicators, x, context);
    }
    return complete(table, design, x);
}

Table Imputation::drawn(const Table& table, const RunContext& context) const {
    const Design design = buildDesign(table, roles_);
    Matrix x = model_.draw(design.x, context);
    Random random = context.random();
    for (const Indices& indicators :
         std::holds_alternative<missing::GaussianDistribution>(model_.distribution)
             ? gappyCategories(design)
             : std::vector<Indices>()) {
        model_.weighLevels(design.x, indicators, x, context);
        for (Index row = 0; row < x.rows(); ++row) {
            double left = random.uniform();
            for (const Index j : indicators) {
                const double share = std::clamp(x(row, j), 0.0, 1.0);
                x(row, j) = left >= 0 && left < share ? 1 : 0;
                left -= share;
            }
        }
    }
    return complete(table, design, x);
}

Table Imputation::deviations(const Table& table, const RunContext& context) const {
    const Design design = buildDesign(table, roles_);
    Matrix spread;
    model_.fill(design.x, context, &spread);
    Table result = table;
    for (Index j = 0; j < result.columnCount(); ++j) {
        Column& column = result.columns[j];
        if (column.kind == ColumnKind::Numeric || column.kind == ColumnKind::Boolean) {
            const bool constant = !roles_.ignored.contains(j) && fillsAsConstant(table, j);
            std::ranges::replace_if(
                column.values, [&](double value) { return constant || !std::isnan(value); }, 0.0);
            column.kind = ColumnKind::Numeric;
        }
    }
    for (Index j = 0; j < spread.cols(); ++j) {
        if (!design.terms.column(j).level) {
            result.columns[design.sources[j]].values = toStdVector(spread.col(j));
        }
    }
    return result;
}

}  // namespace covaria::study
