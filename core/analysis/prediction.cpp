#include "core/analysis/prediction.h"

#include "core/base/statistics.h"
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

/// A column without a coefficient only helps to fill gaps, so it may be absent or unreadable.
Matrix termMatrix(const SavedModel& model, const Table& table, QStringList& warnings) {
    Matrix x = Matrix::Constant(table.rowCount(), std::ssize(model.terms), missingValue);
    for (Index j = 0; j < x.cols(); ++j) {
        const SavedModel::Term& term = model.terms[j];
        const std::optional<Index> column = table.find(term.column);
        const bool used = term.coefficient != 0;
        if (used || (column && (term.level || table.columns[*column].kind == ColumnKind::Numeric ||
                                table.columns[*column].kind == ColumnKind::Boolean))) {
            QStringList unheard;
            const std::vector<double> values = termValues(model, term, table, used ? warnings : unheard);
            std::ranges::copy(values, x.col(j).begin());
        }
    }
    return x;
}

}  // namespace

Table predictRows(const SavedModel& model, const Table& input, const RunContext& context) {
    const std::optional<Table> padded =
        input.emptyRows.empty() ? std::nullopt : std::optional(input.withEmptyRows());
    const Table& table = padded ? *padded : input;
    std::vector<SavedModel::Term> used = model.terms;
    std::erase_if(used, [](const SavedModel::Term& term) { return term.coefficient == 0; });
    requireColumns(used, table);

    Table result{.name = table.name, .sourceRows = table.sourceRows, .warnings = table.warnings};
    const Matrix x = termMatrix(model, table, result.warnings);
    Vector coefficients(x.cols());
    Vector predictions = Vector::Constant(x.rows(), model.intercept);
    for (Index j = 0; j < x.cols(); ++j) {
        coefficients[j] = model.terms[j].coefficient;
        if (coefficients[j] != 0) {
            predictions += coefficients[j] * x.col(j);
        }
    }
    Vector margins = Vector::Constant(x.rows(), model.margin);
    Indices gappy = firstIndices(x.rows());
    std::erase_if(gappy, [&](Index row) { return !std::isnan(predictions[row]); });
    if (!gappy.empty()) {
        const Matrix rows = x(gappy, Eigen::all);
        const Vector added =
            std::pow(normalQuantile(0.975), 2) * model.gaps.addedVariance(rows, coefficients, context);
        predictions(gappy) = (model.gaps.fill(rows, context) * coefficients).array() + model.intercept;
        margins(gappy) = (added.array() + model.margin * model.margin).sqrt();
        result.warnings << Tr::tr("%Ln {row has|rows have} gaps, which were filled from the other columns. "
                                  "{Its interval is|Their intervals are} wider for that.",
                                  nullptr, std::ssize(gappy));
    }
    result.warnings.removeDuplicates();
    result.columns = {{.name = "prediction"}, {.name = "lower"}, {.name = "upper"}};
    const double reach = normalQuantile(0.975);
    for (Index row = 0; row < x.rows(); ++row) {
        result.columns[0].values.push_back(
            expectedResponse(model.link, predictions[row], margins[row] / reach));
        result.columns[1].values.push_back(expectedResponse(model.link, predictions[row] - margins[row], 0));
        result.columns[2].values.push_back(expectedResponse(model.link, predictions[row] + margins[row], 0));
    }
    return result;
}

}  // namespace covaria
