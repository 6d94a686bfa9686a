#include "core/model/real_rows.h"

#include "core/base/folds.h"
#include "core/model/model_file.h"
#include "core/model/needed_columns.h"
#include "core/prepare/derived_columns.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>
#include <QSet>

#include <ranges>

namespace covaria::model {
namespace {

/// Enough to show what the plant has run.
constexpr Index mostSampledRows = 2000;

/// The design columns of every source that the model reads, that drives, or that one of these follows.
Indices relevantColumns(const SavedModel& model) {
    const TermList& list = model.terms;
    QSet<QString> sources;
    const auto take = [&](const Indices& some) {
        std::ranges::for_each(some, [&](Index j) { sources << list.of(j).source; });
    };
    take(model.columnsRead());
    take(model.drivers.value_or(Indices()));
    for (Index j = 0; model.levers && j < std::ssize(model.levers->standings); ++j) {
        const LeverModel& levers = *model.levers;
        if (levers.isLever(j) || std::ranges::count(levers.grades.setPoints, j) > 0 ||
            std::ranges::any_of(levers.effects.basis, [j](const drivers::BasisFunction& function) {
                return function.isInteraction() && function.reads(j);
            })) {
            take(list.all()[j].columns);
        }
    }
    for (const Column& derived : std::views::reverse(model.terms.derived)) {
        if (derived.derivation && sources.contains(derived.name)) {
            std::ranges::for_each(prepare::sourcesOf(*derived.derivation),
                                  [&](const QString& name) { sources << name; });
        }
    }
    for (const correg::SubRegression& equation :
         model.domain.value_or(validation::ApplicabilityDomain()).equations) {
        if (sources.contains(list.of(equation.response).source)) {
            take(equation.predictors);
        }
    }
    return indicesWhere(list.present(), [&](Index j) { return sources.contains(list.of(j).source); });
}

/// A mean of the present and the delayed values of one column. `x` has all columns, and no gap.
Vector feltValues(const SavedModel& model, const Matrix& x, Index source) {
    Indices read = model.fit.columnsUsed();
    std::erase_if(read, [&](Index j) { return model.terms.sourceOf(j) != source; });
    Vector felt = Vector::Zero(x.rows());
    const double total = model.fit.coefficients(read).cwiseAbs().sum();
    for (const Index j : read) {
        // Columns that only a curve or a tree reads have no coefficient, and count alike.
        felt += x.col(j) * (total > 0 ? std::abs(model.fit.coefficients[j]) / total
                                      : 1 / static_cast<double>(read.size()));
    }
    return read.empty() ? Vector(x.col(source)) : felt;
}

/// The response as the model counts it; empty if the table lacks it.
std::vector<double> responseIn(const SavedModel& model, const Table& table) {
    const std::optional<Index> j = table.find(model.response);
    if (!j || (table.columns[*j].kind == ColumnKind::Text) == model.outcome.isEmpty()) {
        return {};
    }
    return valuesOfLevel(table.columns[*j],
                         model.outcome.isEmpty() ? std::nullopt : std::optional(model.outcome));
}

}  // namespace

Indices RealRows::placesOf(const Indices& wanted) const {
    Indices places;
    for (const Index j : wanted) {
        if (const auto found = std::ranges::lower_bound(columns, j); found != columns.end() && *found == j) {
            places.push_back(found - columns.begin());
        }
    }
    return places;
}

RealRows sampleOfRows(const SavedModel& model, const Table& table, const Design& design, const Indices& among,
                      const RunContext& context) {
    RealRows sample{relevantColumns(model)};
    if (sample.columns.empty()) {
        return sample;
    }
    std::vector<bool> wanted(table.rowCount(), false);
    std::ranges::for_each(among, [&](Index row) { wanted[row] = true; });
    Indices rows = indicesWhere(design.y.size(), [&](Index k) { return wanted[design.rows[k]]; });
    rows =
        elementsAt(rows, spreadRows(std::ssize(rows), std::clamp<Index>(30'000 / std::ssize(sample.columns),
                                                                        100, mostSampledRows)));
    const Matrix filled =
        model.gaps.fill(design.x(rows, firstIndices(design.terms.present())), context.part(1, 0));
    sample.values = filled(Eigen::indexing::all, sample.columns);
    sample.response = design.y(rows);
    if (model.reach() > 0) {
        Matrix x = design.x(rows, Eigen::indexing::all);
        x.leftCols(filled.cols()) = filled;
        sample.felt.resizeLike(sample.values);
        for (Index k = 0; k < sample.felt.cols(); ++k) {
            sample.felt.col(k) = feltValues(model, x, sample.columns[k]);
        }
    }
    sample.sourceRows = mapped(rows, [&](Index row) -> Index { return table.sourceRows[design.rows[row]]; });
    return sample;
}

RealRows widenedSample(const SavedModel& model, const Table& table, const RunContext& context) {
    QSet<QString> sources;
    for (const std::shared_ptr<const SavedModel>& other : model.further) {
        std::ranges::for_each(other->sample.columns, [&](Index j) { sources << other->terms.of(j).source; });
    }
    const RealRows& own = model.sample;
    RealRows wide = own;
    if (own.columns.empty()) {
        const RealRows all = rowsOfTable(model, table, {});
        const Indices some = spreadRows(all.response.size(), mostSampledRows);
        wide = {{}, {}, all.response(some), elementsAt(all.sourceRows, some)};
    }
    wide.columns = indicesWhere(model.terms.present(), [&](Index j) {
        return std::ranges::binary_search(own.columns, j) ||
               (sources.contains(model.terms.of(j).source) && table.find(model.terms.of(j).source));
    });
    if (wide.columns == own.columns || wide.sourceRows.empty()) {
        return own;
    }
    QHash<Index, Index> places;
    std::ranges::for_each(firstIndices(table.rowCount()),
                          [&](Index row) { places[table.sourceRows[row]] = row; });
    TermList present = model.terms;
    present.setDelayed({});
    QStringList unheard;
    const Matrix x = model.gaps.fill(
        termValues(present, {},
                   table.withRows(mapped(wide.sourceRows, [&](Index row) { return places.value(row); })),
                   unheard),
        context);
    wide.values = x(Eigen::indexing::all, wide.columns);
    for (Index k = 0; k < wide.values.cols() && model.domain; ++k) {
        // The table still has its wild cells.
        wide.values.col(k) = wide.values.col(k)
                                 .cwiseMax(model.domain->low[wide.columns[k]])
                                 .cwiseMin(model.domain->high[wide.columns[k]]);
    }
    if (own.felt.size() > 0) {
        wide.felt = wide.values;
        wide.felt(Eigen::indexing::all, wide.placesOf(own.columns)) = own.felt;
    }
    if (!own.columns.empty()) {
        wide.values(Eigen::indexing::all, wide.placesOf(own.columns)) = own.values;
    }
    return wide;
}

RealRows rowsOfTable(const SavedModel& model, const Table& table, const Indices& columns) {
    const std::vector<double> response = responseIn(model, table);
    const Indices spread = spreadRows(std::ssize(response), 200'000);
    Matrix values(std::ssize(spread), std::ssize(columns));
    for (Index k = 0; k < values.cols() && !response.empty(); ++k) {
        const Term& term = model.terms.of(columns[k]);
        const std::optional<Index> j = table.find(term.source);
        if (!j || (table.columns[*j].kind == ColumnKind::Text) != term.isCategorical()) {
            return {};
        }
        const std::vector<double> whole =
            valuesOfLevel(table.columns[*j], model.terms.column(columns[k]).level);
        std::ranges::transform(spread, values.col(k).begin(), [&](Index row) { return whole[row]; });
    }
    const Indices known = indicesWhere(
        values.rows(), [&](Index i) { return !std::isnan(response[spread[i]] + values.row(i).sum()); });
    RealRows real{columns, values(known, Eigen::indexing::all), Vector(std::ssize(known))};
    for (const Index i : known) {
        real.response[std::ssize(real.sourceRows)] = response[spread[i]];
        real.sourceRows.push_back(table.sourceRows[spread[i]]);
    }
    return real;
}

Vector designRowAt(const SavedModel& model, const Table& table, Index sourceRow, const RunContext& context) {
    Matrix row = Matrix::Constant(1, model.terms.present(), missingValue);
    if (table.rowCount() > 0) {
        const Index place = std::ranges::find(table.sourceRows, sourceRow) - table.sourceRows.begin();
        if (place == table.rowCount()) {
            throw dataError(
                Tr::tr("%1 has no row %2, or that row is left out.").arg(table.name, formatCount(sourceRow)));
        }
        TermList present = model.terms;
        present.setDelayed({});
        Indices needed = model.terms.withSources(model.columnsRead());
        std::erase_if(needed, [&](Index j) { return j >= row.cols(); });
        QStringList unheard;
        // A formula may read the rows before this one.
        const std::optional<Table> extended = withDerivedColumns(present, needed, table, unheard);
        row = termValues(present, needed, (extended ? *extended : table).withRows({place}), unheard);
    } else {
        const RealRows& sample = model.sample;
        const Index place = std::ranges::find(sample.sourceRows, sourceRow) - sample.sourceRows.begin();
        if (place == std::ssize(sample.sourceRows)) {
            throw usageError(Tr::tr("The model does not hold row %1. Give the table too (--data).")
                                 .arg(formatCount(sourceRow)));
        }
        row(0, sample.columns) = sample.values.row(place);
    }
    return model.gaps.fill(row, context).row(0);
}

}  // namespace covaria::model
