#include "core/model/term_values.h"

#include "core/data/join_record.h"
#include "core/model/needed_columns.h"
#include "core/rows/resampled_history.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <set>

namespace covaria {
namespace {

std::vector<double> dummyValues(const Column& column, const QString& level, const QStringList& known,
                                QStringList& warnings) {
    std::vector<double> values(column.values.size(), missingValue);
    QStringList unseen;
    for (Index row = 0; row < std::ssize(values); ++row) {
        const QString text = column.text(row);
        if (known.contains(text)) {
            values[row] = text == level ? 1 : 0;
        } else if (!text.isEmpty() && unseen.size() < 100 && !unseen.contains(quoted(text))) {
            unseen << quoted(text);
        }
    }
    if (!unseen.isEmpty()) {
        warnings << Tr::tr("%1 has categories that the model has not seen, which count as gaps: %2.")
                        .arg(quoted(column.name), formatList(unseen));
    }
    return values;
}

std::vector<double> valuesOf(const TermList& list, const TermList::Term& term, const Column& column,
                             QStringList& warnings) {
    if (term.level) {
        return dummyValues(column, *term.level, list.categories.value(term.column), warnings);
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

/// Computes the delayed terms of x from its others, and returns each row's depth.
Indices takePast(const TermList& list, const Indices& needed, const Table& table, Matrix& x,
                 QStringList& warnings) {
    std::set<Index> columns;
    for (Index j = 0; j < list.present(); ++j) {
        if (const std::optional<Index> column = table.find(list.terms[j].column)) {
            columns.insert(*column);
        }
    }
    const ResampledHistory resampled(table, {columns.begin(), columns.end()}, list.delayed.sampling,
                                     warnings);
    const TimeGrid& grid = resampled.grid();
    const auto pastOf = [&](Index source) {
        const std::optional<Index> j = table.find(list.terms[source].column);
        const Column absent;
        const Column& own = j && !x.col(source).array().isNaN().all() ? table.columns[*j] : absent;
        return resampled.valuesOf(own, [&](const Column& column) {
            QStringList repeated;
            return &column == &own ? toStdVector(x.col(source))
                                   : valuesOf(list, list.terms[source], column, repeated);
        });
    };
    std::vector<TimePoint> timePoints = grid.timePointsOf(firstIndices(resampled.rowCount()));
    Indices depths(timePoints.size());
    std::ranges::transform(timePoints, depths.begin(), &TimePoint::depth);
    timePoints.resize(x.rows());
    std::vector<double> past;
    Vector series;
    for (Index k = 0, built = -1, judged = -1; k < list.delayed.count(); ++k) {
        const auto& [source, lag] = list.delayed.terms[k];
        if (std::exchange(built, source) != source) {
            past = pastOf(source);
            series = grid.seriesOf(past, list.delayed.usual[source]);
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

TermList termsOf(const Table& table, const Design& design) {
    TermList list{.delayed = design.delayed};
    for (const Term& term : design.terms) {
        const Column& column = table.columns[term.column];
        list.terms.push_back({column.name, term.level, column.unit});
        if (term.level && !list.categories.contains(column.name)) {
            list.categories[column.name] = column.levelsIn(design.rows);
        }
    }
    for (const Column& column : table.columns) {
        if (column.derivation) {
            list.derived.push_back({.name = column.name, .derivation = column.derivation});
        }
    }
    for (const JoinRecord* join : joinsOf(table)) {
        QStringList names;
        for (const Column& column : table.columns) {
            if (column.lineage.join.get() == join && !column.derivation) {
                names << column.name;
            }
        }
        list.joins.push_back({join->file, join->settings, join->reading, names});
    }
    return list;
}

Matrix termValues(const TermList& list, const Indices& needed, const Table& given, QStringList& warnings,
                  Indices* depths) {
    const Indices read = list.delayed.withSources(needed, std::ssize(list.terms));
    const std::optional<Table> extended = withDerivedColumns(list, read, given, warnings);
    const Table& table = extended ? *extended : given;
    Matrix x = Matrix::Constant(table.rowCount(), std::ssize(list.terms), missingValue);
    for (Index j = 0; j < list.present(); ++j) {
        const TermList::Term& term = list.terms[j];
        const std::optional<Index> column = table.find(term.column);
        const bool used = std::ranges::binary_search(read, j);
        if (used || (column && (term.level || table.columns[*column].kind == ColumnKind::Numeric ||
                                table.columns[*column].kind == ColumnKind::Boolean))) {
            QStringList unheard;
            std::ranges::copy(
                valuesOf(list, term, table.columns[table.indexOf(term.column)], used ? warnings : unheard),
                x.col(j).begin());
        }
    }
    if (list.delayed.count() > 0 && x.rows() > 0) {
        Indices known = takePast(list, needed, table, x, warnings);
        if (depths) {
            *depths = std::move(known);
        }
    }
    warnings.removeDuplicates();
    return x;
}

}  // namespace covaria
