#include "app/gui/dialogs/formula/formula_trial.h"

#include "core/base/statistics.h"
#include "core/data/roles.h"
#include "core/prepare/derived_columns.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::gui {
namespace {

QString resultSentence(const Column& result, bool filters) {
    const Summary summary = summarize(result.values);
    const Index rows = std::ssize(result.values);
    const Index holding = summary.count - std::ranges::count(result.values, 0.0);
    if (filters && (holding == 0 || result.kind == ColumnKind::Text)) {
        throw dataError(
            holding == 0
                ? Tr::tr("No row passes this filter.")
                : Tr::tr("A filter must give true or false for each row, but this formula gives text."));
    }
    const QString gaps = summary.count == rows ? QString()
                                               : u' ' + Tr::tr("The result is missing in %Ln {row|rows}.",
                                                               nullptr, rows - summary.count);
    if (result.kind == ColumnKind::Text) {
        return Tr::tr("The result is a category with the levels %1.").arg(formatNames(result.levels)) + gaps;
    }
    if (filters || holding == std::ranges::count(result.values, 1.0)) {
        return Tr::tr("The formula is true in %Ln of the %1 rows.", nullptr, holding).arg(formatCount(rows)) +
               gaps;
    }
    return Tr::tr("The result ranges from %1 to %2, with a mean of %3.")
               .arg(formatNumber(summary.minimum), formatNumber(summary.maximum),
                    formatNumber(summary.mean)) +
           gaps;
}

}  // namespace

FormulaTrial FormulaTrial::of(const Table& table, const Column& column, Index readable,
                              const RunContext& context) {
    FormulaTrial trial;
    const Derivation derivation = column.derivation.value_or(Derivation());
    try {
        for (const prepare::Token& token : prepare::tokensOf(derivation.formula)) {
            if (token.kind == prepare::Token::Kind::Name && table.find(token.text).value_or(0) >= readable) {
                throw prepare::FormulaError(
                    Tr::tr(
                        "A formula can only use the columns that come before its own column in the table."),
                    token);
            }
        }
        Table preview{table.name,
                      {prepare::evaluateFormula(table, derivation, trial.warnings, context)},
                      table.sourceRows};
        preview.columns.front().name = column.name.isEmpty() ? Tr::tr("Passes") : column.name;
        trial.summary = resultSentence(preview.columns.front(), column.name.isEmpty());
        trial.canExplain = canBeResponse(preview.columns.front());
        for (const QString& source : prepare::sourcesOf(derivation).mid(0, 12)) {
            preview.columns.push_back(table.columns[table.indexOf(source)]);
        }
        trial.preview = std::make_shared<const Table>(std::move(preview));
    } catch (const prepare::FormulaError& error) {
        trial = {
            .warnings = {messageOf(error)}, .faultPosition = error.position(), .faultLength = error.length()};
    } catch (const DataError& error) {
        trial.warnings.prepend(messageOf(error));
    }
    return trial;
}

}  // namespace covaria::gui
