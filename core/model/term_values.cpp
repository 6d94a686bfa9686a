#include "core/model/term_values.h"

#include "core/data/labels.h"
#include "core/model/needed_columns.h"
#include "core/rows/resampled_history.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <set>

namespace covaria::model {
namespace {

std::vector<double> indicatorValues(const Column& column, const QString& level, const QStringList& known,
                                    QStringList& warnings) {
    std::vector<double> values(column.values.size(), missingValue);
    QStringList unseen;
    const Indices places = matchLevels(column, known, warnings);
    const Index marked = known.indexOf(level);
    for (Index row = 0; row < std::ssize(values); ++row) {
        if (places[row] >= 0) {
            values[row] = places[row] == marked ? 1 : 0;
        } else if (!std::isnan(column.values[row]) && unseen.size() < 100 &&
                   !unseen.contains(quoted(column.text(row)))) {
            unseen << quoted(column.text(row));
        }
    }
    if (!unseen.isEmpty()) {
        warnings
            << Tr::tr(
                   "%1 has categories that the model has not seen, which are treated as missing values: %2.")
                   .arg(quoted(column.name), formatList(unseen));
    }
    return values;
}

std::vector<double> valuesOf(const TermList& list, Index j, const Column& column, QStringList& warnings) {
    const Term& term = list.of(j);
    if (const std::optional<QString>& level = list.column(j).level) {
        return indicatorValues(column, *level, std::get<Term::Categorical>(term.recipe).levels, warnings);
    }
    const auto observed =
        std::ranges::find_if(column.values, [](double value) { return !std::isnan(value); });
    if (observed != column.values.end() &&
        (column.kind == ColumnKind::Text || column.kind == ColumnKind::DateTime)) {
        throw dataError(Tr::tr("The model needs numbers in %1, but it holds values such as %2.")
                            .arg(quoted(column.name), quoted(column.text(observed - column.values.begin()))));
    }
    if (unitsDiffer(column.unit, term.unit)) {
        warnings << Tr::tr("%1 is in %2 here, but the model learned it in %3. Nothing was converted.")
                        .arg(quoted(column.name), quoted(column.unit), quoted(term.unit));
    }
    return column.values;
}

/// Computes the delayed columns of x from its others, and returns each row's depth.
Indices takePast(const TermList& list, const Indices& needed, const Table& table, Matrix& x,
                 QStringList& warnings) {
    std::set<Index> columns;
    for (Index j = 0; j < list.present(); ++j) {
        if (const std::optional<Index> column = table.find(list.of(j).source)) {
            columns.insert(*column);
        }
    }
    const rows::ResampledHistory resampled(table, {columns.begin(), columns.end()}, list.sampling, warnings);
    const TimeGrid& grid = resampled.grid();
    const auto pastOf = [&](Index source) {
        const std::optional<Index> j = table.find(list.of(source).source);
        const Column absent;
        const Column& own = j && !x.col(source).array().isNaN().all() ? table.columns[*j] : absent;
        return resampled.valuesOf(own, [&](const Column& column) {
            QStringList repeated;
            return &column == &own ? toStdVector(x.col(source)) : valuesOf(list, source, column, repeated);
        });
    };
    std::vector<TimePoint> timePoints = grid.timePointsOf(firstIndices(resampled.rowCount()));
    Indices depths = mapped(timePoints, &TimePoint::depth);
    timePoints.resize(x.rows());
    std::vector<double> past;
    Vector series;
    const std::vector<DelayedTerm> delayed = list.delayed();
    for (Index k = 0, built = -1, judged = -1; k < std::ssize(delayed); ++k) {
        const auto& [source, lag] = delayed[k];
        if (std::exchange(built, source) != source) {
            past = pastOf(source);
            series = grid.seriesOf(past, list.usual[source]);
        }
        if (std::ranges::binary_search(needed, list.present() + k) &&
            std::exchange(judged, source) != source) {
            grid.shortenByGaps(past, depths);
        }
        x.col(list.present() + k) = lagged(series, timePoints, lag);
    }
    depths.resize(x.rows());
    return depths;
}

}  // namespace

Vector responseValues(const Response& response, const TermList& list, const Table& table,
                      QStringList& warnings) {
    TermList alone;
    alone.derived = list.derived;
    if (response.inWords) {
        alone.addIndicator(response.name, response.classes[1], response.classes);
    } else {
        alone.addNumeric(response.name, {});
    }
    return termValues(alone, {0}, table, warnings);
}

Matrix termValues(const TermList& list, const Indices& needed, const Table& given, QStringList& warnings,
                  Indices* depths) {
    const Indices read = list.withSources(needed);
    const std::optional<Table> extended = withDerivedColumns(list, read, given, warnings);
    const Table& table = extended ? *extended : given;
    Matrix x = Matrix::Constant(table.rowCount(), list.width(), missingValue);
    for (Index j = 0; j < list.present(); ++j) {
        const Term& term = list.of(j);
        const std::optional<Index> column = table.find(term.source);
        const bool used = std::ranges::binary_search(read, j);
        if (used || (column && (term.isCategorical() || table.columns[*column].kind == ColumnKind::Numeric ||
                                table.columns[*column].kind == ColumnKind::Boolean))) {
            QStringList unheard;
            std::ranges::copy(
                valuesOf(list, j, table.columns[table.indexOf(term.source)], used ? warnings : unheard),
                x.col(j).begin());
        }
    }
    if (list.width() > list.present() && x.rows() > 0) {
        Indices known = takePast(list, needed, table, x, warnings);
        if (depths) {
            *depths = std::move(known);
        }
    }
    warnings.removeDuplicates();
    return x;
}

}  // namespace covaria::model
