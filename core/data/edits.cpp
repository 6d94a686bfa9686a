#include "core/data/edits.h"

#include "core/data/transforms.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QCollator>

#include <algorithm>
#include <cmath>

namespace covaria {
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

bool add(Table& table, const Column& addition) {
    if (!addition.derivation) {
        if (std::ssize(addition.values) == table.rowCount()) {
            table.append(addition);
        }
        return std::ssize(addition.values) == table.rowCount();
    }
    try {
        table.append(derive(table, addition.name, *addition.derivation, table.warnings));
        return true;
    } catch (const DataError&) {
        return false;
    }
}

/// A cell of an added column is corrected once that column is there, and before anything is derived from it.
std::shared_ptr<const Table> withCellsEdited(const Table& source, Edits& edits, QStringList& dropped) {
    auto table = std::make_shared<Table>(source);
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
    for (const Column& addition : std::exchange(edits.additions, {})) {
        if (add(*table, addition)) {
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

Edits Edits::forOtherRows() const {
    Edits carried{.filters = filters, .sortColumn = sortColumn, .descending = descending};
    std::ranges::copy_if(additions, std::back_inserter(carried.additions),
                         [](const Column& column) { return column.derivation.has_value(); });
    return carried;
}

QStringList Edits::sentences() const {
    QStringList sentences;
    const auto list = [](const auto& items, const auto& textOf) {
        QStringList texts;
        std::ranges::transform(items, std::back_inserter(texts), textOf);
        return formatList(texts, 8);
    };
    if (!corrections.empty()) {
        sentences << Tr::tr("%Ln {cell was|cells were} corrected: %1.", nullptr, std::ssize(corrections))
                         .arg(list(corrections, [](const Correction& correction) {
                             return Tr::tr("%1 in row %2")
                                 .arg(quoted(correction.column), formatCount(correction.row));
                         }));
    }
    if (!additions.empty()) {
        sentences << Tr::tr("%Ln {column was|columns were} added: %1.", nullptr, std::ssize(additions))
                         .arg(list(additions, [](const Column& column) { return quoted(column.name); }));
    }
    if (!excludedRows.empty()) {
        sentences << Tr::tr("%Ln {row is|rows are} excluded: %1.", nullptr, std::ssize(excludedRows))
                         .arg(list(excludedRows, [](std::int32_t row) { return QString::number(row); }));
    }
    if (!filters.empty()) {
        sentences << Tr::tr("Rows are filtered by %1.").arg(list(filters, [](const Filter& filter) {
            return quoted(filter.column);
        }));
    }
    return sentences;
}

EditedTable applyEdits(const std::shared_ptr<const Table>& source, Edits& edits) {
    QStringList dropped;
    EditedTable edited{edits.corrections.empty() && edits.additions.empty()
                           ? source
                           : withCellsEdited(*source, edits, dropped),
                       nullptr, firstIndices(source->rowCount())};
    const Table& whole = *edited.whole;
    std::erase_if(edits.filters, [&](const Edits::Filter& filter) {
        const bool applied = applyFilter(whole, filter, edited.shownRows);
        dropped << (applied ? QStringList() : QStringList(quoted(filter.column)));
        return !applied;
    });
    Indices kept = edited.shownRows;
    std::erase_if(kept, [&](Index row) { return edits.excludedRows.contains(whole.sourceRows[row]); });
    edited.analysed = edited.whole;
    if (std::ssize(kept) < whole.rowCount() || !dropped.isEmpty()) {
        Table part = whole.withRows(kept);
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

}  // namespace covaria
