#include "core/prepare/derived_columns.h"

#include "core/data/join_record.h"
#include "core/data/transforms.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

QString formulaTitle(const QString& name) {
    return name.isEmpty() ? Tr::tr("The filter") : Tr::tr("The formula of %1").arg(quoted(name));
}

[[noreturn]] void refuseFormula(const QString& name, const QString& formula, const FormulaError& error) {
    constexpr Index shown = 24;
    const QString there =
        formula.mid(error.position(), shown) + (formula.size() > error.position() + shown ? "…" : "");
    const QString place = Tr::tr("%1, at character %2 (%3)")
                              .arg(formulaTitle(name), formatCount(error.position() + 1), printable(there));
    const QString message = labelled(there.isEmpty() ? formulaTitle(name) : place, messageOf(error));
    if (error.blame() == FormulaError::Blame::Data) {
        throw dataError(message);
    }
    throw usageError(message);
}

Column computedColumn(const Table& table, const QString& name, const Derivation& derivation,
                      QStringList& warnings, const RunContext& context, EarlierValues earlier) {
    if (derivation.formula.isEmpty()) {
        return transformedColumn(table, name, derivation, warnings);
    }
    try {
        QStringList own;
        Column column = evaluateFormula(table, derivation, own, context, earlier);
        std::ranges::for_each(own,
                              [&](const QString& text) { warnings << labelled(formulaTitle(name), text); });
        column.name = name;
        column.derivation = derivation;
        return column;
    } catch (const FormulaError& error) {
        refuseFormula(name, derivation.formula, error);
    }
}

/// What is computed from one log's columns alone has a past in that log too.
void takePastOfSources(Column& column, const std::vector<const Column*>& sources,
                       const Derivation& derivation, const RunContext& context) {
    if (sources.empty() || readsEarlierRows(derivation.formula) ||
        std::ranges::any_of(sources, [&](const Column* source) {
            return source->lineage.past == nullptr || source->lineage.join != sources[0]->lineage.join;
        })) {
        return;
    }
    Table log{.sourceRows = sources[0]->lineage.join->log->sourceRows};
    for (const Column* source : sources) {
        log.columns.push_back(*source->lineage.past);
        log.columns.back().name = source->name;
        log.columns.back().description = source->description;
    }
    QStringList unheard;
    column.lineage.join = sources[0]->lineage.join;
    column.lineage.past = std::make_shared<const Column>(
        computedColumn(log, column.name, derivation, unheard, context.part(0, 0), EarlierValues::Real));
}

}  // namespace

bool hasFormulas(const std::vector<Column>& columns) {
    return std::ranges::any_of(columns, [](const Column& column) {
        return column.derivation && !column.derivation->formula.isEmpty();
    });
}

QStringList sourcesOf(const Derivation& derivation) {
    if (derivation.formula.isEmpty()) {
        return {derivation.source};
    }
    QStringList names;
    for (const Token& token : tokensOf(derivation.formula)) {
        if (token.kind == Token::Kind::Name && !names.contains(token.text)) {
            names << token.text;
        }
    }
    return names;
}

void checkFormula(const QString& name, const QString& formula) {
    try {
        tokensOf(formula);
    } catch (const FormulaError& error) {
        refuseFormula(name, formula, error);
    }
}

Column derive(const Table& table, const QString& name, const Derivation& derivation, QStringList& warnings,
              const RunContext& context, EarlierValues earlier) {
    Column column = computedColumn(table, name, derivation, warnings, context, earlier);
    std::vector<const Column*> sources;
    for (const QString& source : sourcesOf(derivation)) {
        if (const std::optional<Index> j = table.find(source);
            j && std::ranges::count(sources, &table.columns[*j]) == 0) {
            sources.push_back(&table.columns[*j]);
            column.lineage.roots << sources.back()->roots();
        }
    }
    column.lineage.roots << name;
    column.lineage.roots.removeDuplicates();
    takePastOfSources(column, sources, derivation, context);
    return column;
}

void keepRowsWhere(const Table& table, const Derivation& condition, Indices& rows, QStringList& warnings,
                   const RunContext& context) {
    const Column met = derive(table, {}, condition, warnings, context);
    if (met.kind == ColumnKind::Text) {
        throw usageError(Tr::tr("The filter %1 gives text, not true or false. Compare it with something.")
                             .arg(quoted(condition.formula)));
    }
    const Index undecided =
        std::ranges::count_if(rows, [&](Index row) { return std::isnan(met.values[row]); });
    std::erase_if(rows, [&](Index row) { return std::isnan(met.values[row]) || met.values[row] == 0; });
    if (rows.empty()) {
        throw dataError((Tr::tr("No row passes the filter %1.").arg(quoted(condition.formula)) + u' ' +
                         warnings.join(u' '))
                            .trimmed());
    }
    if (undecided > 0) {
        warnings << Tr::tr(
                        "%Ln {row has|rows have} a missing value in the filter %1, and {does|do} not pass.",
                        nullptr, undecided)
                        .arg(quoted(condition.formula));
    }
}

}  // namespace covaria::prepare
