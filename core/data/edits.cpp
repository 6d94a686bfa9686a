#include "core/data/edits.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::inline data {
namespace {

template <typename Pointer, typename Owner>
std::vector<Pointer> sourcesIn(Owner& edits) {
    std::vector<Pointer> sources;
    const auto add = [&](auto& file) { sources.push_back(&file); };
    std::ranges::for_each(edits.appended, add);
    for (auto& join : edits.joins) {
        std::ranges::for_each(join.files, add);
    }
    return sources;
}

}  // namespace

std::vector<const Source*> Edits::sources() const {
    return sourcesIn<const Source*>(*this);
}

std::vector<Source*> Edits::sources() {
    return sourcesIn<Source*>(*this);
}

Index Edits::cellsWith(const Table& table) const {
    Index cells = table.rowCount() * table.columnCount();
    for (const Source* file : sources()) {
        cells += file->table->rowCount() * file->table->columnCount();
    }
    return cells;
}

void Edits::forgetAppendedRows(const Table& first, Index place) {
    std::int32_t last = first.sourceRows.empty() ? 0 : first.sourceRows.back();
    for (Index k = 0; k < place; ++k) {
        last += appended[k].table->sourceRows.back();
    }
    std::erase_if(corrections, [&](const Correction& correction) { return correction.row > last; });
    excludedRows.erase(excludedRows.upper_bound(last), excludedRows.end());
}

Edits Edits::forOtherRows() const {
    Edits carried = *this;
    carried.corrections.clear();
    carried.excludedRows.clear();
    std::erase_if(carried.additions, [](const Column& column) { return !column.derivation; });
    return carried;
}

QStringList Edits::sentences() const {
    QStringList sentences;
    const auto list = [](const auto& items, const auto& textOf) {
        const QStringList texts = mapped<QList>(items, textOf);
        return formatList(texts, 8);
    };
    if (!appended.empty()) {
        sentences << Tr::tr("%Ln {file was|files were} appended: %1.", nullptr, std::ssize(appended))
                         .arg(list(appended, [](const Source& file) { return file.table->name; }));
    }
    if (!corrections.empty()) {
        sentences << Tr::tr("%Ln {cell was|cells were} corrected: %1.", nullptr, std::ssize(corrections))
                         .arg(list(corrections, [](const Correction& correction) {
                             return Tr::tr("%1 in row %2")
                                 .arg(quoted(correction.column), formatCount(correction.row));
                         }));
    }
    if (!additions.empty()) {
        sentences << Tr::tr("%Ln {column was|columns were} added: %1.", nullptr, std::ssize(additions))
                         .arg(list(additions, [](const Column& column) {
                             const QString formula = column.derivation.value_or(Derivation()).formula;
                             return quoted(column.name) + (formula.isEmpty() ? QString() : " = " + formula);
                         }));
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
    for (const Derivation& condition : conditions) {
        sentences << Tr::tr("Rows are kept only where %1.").arg(condition.formula);
    }
    return sentences;
}

}  // namespace covaria::inline data
