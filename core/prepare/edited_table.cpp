#include "core/prepare/edited_table.h"

#include "core/io/import_limits.h"
#include "core/prepare/append.h"
#include "core/prepare/derived_columns.h"
#include "core/prepare/joins/join.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QCollator>

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

bool correct(Table& table, const Edits::Correction& correction) {
    const std::optional<Index> j = table.find(correction.column);
    const auto row = std::ranges::find(table.sourceRows, correction.row);
    if (!j || row == table.sourceRows.end()) {
        return false;
    }
    Column& column = table.columns[*j];
    const bool isText = column.kind == ColumnKind::Text;
    if (isText ? !std::isnan(correction.value) : !correction.level.isEmpty()) {
        return false;
    }
    if (!correction.level.isEmpty() && !column.levels.contains(correction.level)) {
        column.levels << correction.level;
    }
    column.values[row - table.sourceRows.begin()] =
        correction.level.isEmpty() ? correction.value
                                   : static_cast<double>(column.levels.indexOf(correction.level));
    return true;
}

/// A typo that was corrected or left out is a category no more. A column that has become constant keeps its
/// levels, so that it can stay the response.
void dropAbsentLevels(Column& column) {
    Indices codes(column.levels.size(), -1);
    for (Index row = 0; row < std::ssize(column.values) && !codes.empty(); ++row) {
        if (!std::isnan(column.values[row])) {
            codes[static_cast<Index>(column.values[row])] = 0;
        }
    }
    QStringList present;
    for (Index level = 0; level < std::ssize(codes); ++level) {
        if (codes[level] == 0) {
            codes[level] = present.size();
            present << column.levels[level];
        }
    }
    if (present.size() >= 2) {
        column.levels = present;
        for (double& value : column.values) {
            value = std::isnan(value) ? value : static_cast<double>(codes[static_cast<Index>(value)]);
        }
    }
}

bool add(Table& table, const Column& addition, const RunContext& context) {
    if (!addition.derivation) {
        if (std::ssize(addition.values) == table.rowCount()) {
            table.append(addition);
        }
        return std::ssize(addition.values) == table.rowCount();
    }
    const bool isFormula = !addition.derivation->formula.isEmpty();
    if (isFormula && table.find(addition.name)) {
        throw dataError(Tr::tr("%1 has a column %2 already. Give the formula another name.")
                            .arg(table.name, quoted(table.columns[table.indexOf(addition.name)].name)));
    }
    try {
        table.append(derive(table, addition.name, *addition.derivation, table.warnings, context));
        table.columns.back().cells.formerNames = addition.cells.formerNames;
        return true;
    } catch (const DataError&) {
        if (isFormula) {
            throw;
        }
        return false;
    }
}

/// A cell is corrected once its column is there, and before anything is matched on it or derived from it.
std::shared_ptr<const Table> withCellsEdited(const Table& source, Edits& edits, QStringList& dropped,
                                             const RunContext& context) {
    const RunContext step =
        context.part(0, 1 / static_cast<double>(1 + edits.joins.size() + edits.additions.size()));
    auto table = std::make_shared<Table>(edits.appended.empty() ? Table(source)
                                                                : appendFiles(source, edits.appended, step));
    std::vector<Edits::Correction> pending = std::exchange(edits.corrections, {});
    const auto correctWhatIsThere = [&] {
        std::erase_if(pending, [&](const Edits::Correction& correction) {
            const bool made = correct(*table, correction);
            if (made) {
                edits.corrections.push_back(correction);
            }
            return made;
        });
    };
    correctWhatIsThere();
    for (Edits::Join& edit : edits.joins) {
        edit.settings = join(*table, edit, step)->settings;
        correctWhatIsThere();
    }
    io::checkResultSize(table->rowCount(), table->columnCount() + std::ssize(edits.additions));
    for (const Column& addition : std::exchange(edits.additions, {})) {
        context.setStage(Tr::tr("Computing %1").arg(quoted(addition.name)).toStdString());
        if (add(*table, addition, step)) {
            edits.additions.push_back(addition);
            correctWhatIsThere();
        } else {
            dropped << quoted(addition.name);
        }
    }
    for (const Edits::Correction& correction : pending) {
        dropped << quoted(correction.column);
    }
    std::ranges::for_each(table->columns, dropAbsentLevels);
    return table;
}

bool applyFilter(const Table& table, const Edits::Filter& filter, Indices& rows) {
    const std::optional<Index> j = table.find(filter.column);
    if (!j || (filter.levels.isEmpty() && table.columns[*j].kind == ColumnKind::Text)) {
        return false;
    }
    const Column& column = table.columns[*j];
    const std::set<QString> levels(filter.levels.begin(), filter.levels.end());
    std::erase_if(rows, [&](Index row) {
        const bool within = column.values[row] >= filter.low && column.values[row] <= filter.high;
        return levels.empty() ? !within : !levels.contains(column.text(row));
    });
    return true;
}

/// Gaps come last either way.
void sortRows(const Column& column, bool descending, Indices& rows) {
    Indices order = firstIndices(column.levels.size());
    QCollator collator;
    collator.setNumericMode(true);
    std::ranges::sort(order, collator, [&](Index level) { return column.levels[level]; });
    std::vector<double> ranks(order.size());
    for (Index rank = 0; rank < std::ssize(order); ++rank) {
        ranks[order[rank]] = static_cast<double>(rank);
    }
    std::ranges::stable_sort(rows, {}, [&](Index row) {
        const double value = column.values[row];
        if (std::isnan(value)) {
            return infinity;
        }
        return (descending ? -1 : 1) *
               (column.kind == ColumnKind::Text ? ranks[static_cast<Index>(value)] : value);
    });
}

}  // namespace

EditedTable applyEdits(const std::shared_ptr<const Table>& source, Edits& edits, const RunContext& context) {
    QStringList dropped;
    const bool sameCells = edits.corrections.empty() && edits.additions.empty() && edits.sources().empty();
    EditedTable edited{sameCells ? source : withCellsEdited(*source, edits, dropped, context.part(0, 0.9))};
    edited.shownRows = firstIndices(edited.whole->rowCount());
    const Table& whole = *edited.whole;
    std::erase_if(edits.filters, [&](const Edits::Filter& filter) {
        const bool applied = applyFilter(whole, filter, edited.shownRows);
        dropped << (applied ? QStringList() : QStringList(quoted(filter.column)));
        return !applied;
    });
    QStringList warnings;
    for (const Derivation& condition : edits.conditions) {
        keepRowsWhere(whole, condition, edited.shownRows, warnings,
                      context.part(0, 0.1 / static_cast<double>(edits.conditions.size())));
    }
    Indices kept = edited.shownRows;
    std::erase_if(kept, [&](Index row) { return edits.excludedRows.contains(whole.sourceRows[row]); });
    edited.analysed = edited.whole;
    if (std::ssize(kept) < whole.rowCount() || !dropped.isEmpty() || !warnings.isEmpty()) {
        Table part = whole.withRows(kept);
        part.warnings << warnings;
        std::ranges::for_each(part.columns, dropAbsentLevels);
        dropped.removeDuplicates();
        if (!dropped.isEmpty()) {
            part.warnings << Tr::tr("The edits of %1 do not fit this table, and were dropped.")
                                 .arg(formatList(dropped));
        }
        edited.analysed = std::make_shared<const Table>(std::move(part));
    }
    if (const std::optional<Index> sorted = whole.find(edits.sortColumn)) {
        sortRows(whole.columns[*sorted], edits.descending, edited.shownRows);
    }
    return edited;
}

}  // namespace covaria::prepare
