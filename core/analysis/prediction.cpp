#include "core/analysis/prediction.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

void requireColumns(const std::vector<SavedModel::Term>& terms, const Table& table) {
    QStringList absent;
    for (const SavedModel::Term& term : terms) {
        if (!table.find(term.column)) {
            absent << quoted(term.column);
        }
    }
    absent.removeDuplicates();
    if (!absent.isEmpty()) {
        throw dataError(
            Tr::tr("%1 lacks %Ln {column|columns} that the model uses: %2.", nullptr, absent.size())
                .arg(table.name, formatList(absent, 12)));
    }
}

/// A category that training never saw counts as a gap.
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

std::vector<double> termValues(const SavedModel& model, const SavedModel::Term& term, const Table& table,
                               QStringList& warnings) {
    const Column& column = table.columns[table.indexOf(term.column)];
    if (term.level) {
        return dummyValues(column, *term.level, model.categories.value(term.column), warnings);
    }
    const auto observed =
        std::ranges::find_if(column.values, [](double value) { return !std::isnan(value); });
    if (observed != column.values.end() &&
        (column.kind == ColumnKind::Text || column.kind == ColumnKind::DateTime)) {
        throw dataError(Tr::tr("The model needs numbers in %1, but it holds values such as %2.")
                            .arg(quoted(column.name), quoted(column.text(observed - column.values.begin()))));
    }
    return column.values;
}

}  // namespace

Table predictRows(const SavedModel& model, const Table& table) {
    std::vector<SavedModel::Term> used = model.terms;
    std::erase_if(used, [](const SavedModel::Term& term) { return term.coefficient == 0; });
    requireColumns(used, table);

    Table result{.name = table.name, .sourceRows = table.sourceRows, .warnings = table.warnings};
    std::vector<double> predictions(table.rowCount(), model.intercept);
    std::vector<double> margins(table.rowCount(), model.margin);
    std::vector<bool> filled(table.rowCount(), false);
    for (const SavedModel::Term& term : used) {
        const std::vector<double> values = termValues(model, term, table, result.warnings);
        for (Index row = 0; row < table.rowCount(); ++row) {
            const bool gap = std::isnan(values[row]);
            predictions[row] += term.coefficient * (gap ? term.fill : values[row]);
            filled[row] = filled[row] || gap;
        }
    }
    if (const Index count = std::ranges::count(filled, true); count > 0) {
        result.warnings << Tr::tr("%Ln {row has|rows have} gaps, which were filled with the training mean.",
                                  nullptr, count);
    }
    result.warnings.removeDuplicates();

    result.columns = {{.name = "prediction", .values = predictions}, {.name = "lower"}, {.name = "upper"}};
    for (Index row = 0; row < table.rowCount(); ++row) {
        result.columns[1].values.push_back(predictions[row] - margins[row]);
        result.columns[2].values.push_back(predictions[row] + margins[row]);
    }
    return result;
}

}  // namespace covaria
