#include "core/data/stack.h"

#include "core/data/labels.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace covaria::inline data {
namespace {

/// An entry for each table, null where it lacks the column.
using Parts = std::vector<const Column*>;

/// The column without its values.
Column headingOf(const Parts& parts, QStringList& mixed) {
    Column whole;
    bool typed = false;
    for (const Column* part : parts) {
        if (part == nullptr) {
            continue;
        }
        if (unitsDiffer(whole.unit, part->unit)) {
            throw dataError(Tr::tr("%1 is in %2 in one table and in %3 in another.")
                                .arg(quoted(part->name), whole.unit, part->unit));
        }
        whole.name = whole.name.isEmpty() ? part->name : whole.name;
        whole.unit = whole.unit.isEmpty() ? part->unit : whole.unit;
        whole.description = whole.description.isEmpty() ? part->description : whole.description;
        whole.cells.formerNames << part->cells.formerNames;
        whole.unreadCells += part->unreadCells;
        if (part->missingCount() == std::ssize(part->values)) {
            continue;
        }
        if (typed && whole.kind != part->kind) {
            mixed << quoted(whole.name);
        }
        whole.kind = typed && whole.kind != part->kind ? ColumnKind::Text : part->kind;
        whole.timeOnly = part->timeOnly;
        typed = true;
    }
    return whole;
}

/// Makes it a column of text, whose values are places among `texts`.
void setLevels(Column& column, const QStringList& texts) {
    column.kind = ColumnKind::Text;
    column.levels = texts;
    column.levels.removeDuplicates();
    column.levels.removeAll(QString());
    column.levels.sort();
    std::vector<double> codes;
    for (const QString& text : texts) {
        const auto level = std::ranges::lower_bound(column.levels, text) - column.levels.begin();
        codes.push_back(text.isEmpty() ? missingValue : static_cast<double>(level));
    }
    for (double& value : column.values) {
        value = std::isnan(value) ? value : codes[static_cast<Index>(value)];
    }
}

/// Numbers that may be labels keep their spellings. If two tables spell one number as different labels, the
/// column must be text.
void joinSpellings(const Parts& parts, Column& whole) {
    const auto isSpelled = [](const Column* part) {
        return part != nullptr && !part->cells.spellings.empty();
    };
    if (whole.kind != ColumnKind::Numeric || std::ranges::none_of(parts, isSpelled)) {
        return;
    }
    std::map<double, QString> texts;
    for (const Column* part : parts) {
        for (Index row = 0; part != nullptr && row < std::ssize(part->values); ++row) {
            const QString text = part->text(row);
            const QString& first =
                text.isEmpty() ? text : texts.try_emplace(part->values[row], text).first->second;
            if (first != text && whole.cells.confused.isEmpty() && looseLabel(first) != looseLabel(text)) {
                whole.cells.confused = {first, text};
            }
        }
        if (part != nullptr && whole.cells.confused.isEmpty()) {
            whole.cells.confused = part->cells.confused;
        }
    }
    if (!whole.cells.confused.isEmpty() && namedLikeLabel(whole.name)) {
        whole.kind = ColumnKind::Text;
        whole.cells.confused.clear();
        return;
    }
    for (const auto& [value, text] : texts) {
        whole.cells.spellings.push_back({value, text});
    }
}

/// Among the categories of the other tables, "true" is their "True", and 7 their "007".
void addAsTexts(const Column& part, const Parts& parts, Column& whole, QStringList& texts,
                QStringList& warnings) {
    QStringList levels;
    for (const Column* other : parts) {
        levels << (other != nullptr ? other->levels : QStringList());
    }
    levels.removeDuplicates();
    const Indices places = matchLevels(part, levels, warnings);
    for (Index row = 0; row < std::ssize(places); ++row) {
        whole.values.push_back(static_cast<double>(texts.size()));
        texts << levels.value(places[row], part.text(row));
    }
}

Column joinParts(const std::vector<Table>& tables, const Parts& parts, QStringList& mixed,
                 QStringList& warnings) {
    Column whole = headingOf(parts, mixed);
    joinSpellings(parts, whole);
    QStringList texts;
    for (Index k = 0; k < std::ssize(parts); ++k) {
        const Column* part = parts[k];
        if (part == nullptr) {
            whole.values.insert(whole.values.end(), tables[k].rowCount(), missingValue);
        } else if (whole.kind != ColumnKind::Text || part->kind == ColumnKind::Text) {
            std::ranges::transform(part->values, std::back_inserter(whole.values), [&](double value) {
                return texts.isEmpty() ? value : value + static_cast<double>(texts.size());
            });
            texts << (whole.kind == ColumnKind::Text ? part->levels : QStringList());
        } else {
            addAsTexts(*part, parts, whole, texts, warnings);
        }
    }
    if (whole.kind == ColumnKind::Text) {
        setLevels(whole, texts);
    }
    return whole;
}

}  // namespace

void setTexts(Column& column, const QStringList& texts) {
    column.values.resize(texts.size());
    std::iota(column.values.begin(), column.values.end(), 0.0);
    setLevels(column, texts);
}

bool continues(const Table& first, const Table& next) {
    const auto shared = std::ranges::count_if(
        next.columns, [&](const Column& column) { return first.find(column.name).has_value(); });
    return 2 * shared > std::max(first.columnCount(), next.columnCount());
}

Table stacked(const std::vector<Table>& tables, const QString& origin) {
    Table whole{.name = tables.front().name};
    std::vector<Parts> parts;
    QHash<QString, Index> places;
    Column label{.name = origin};
    QStringList origins;
    for (Index k = 0; k < std::ssize(tables); ++k) {
        for (const Column& column : tables[k].columns) {
            const QString folded = column.name.toCaseFolded();
            Index place = places.value(column.name, places.value(folded, -1));
            if (place < 0 || parts[place][k] != nullptr) {
                place = std::ssize(parts);
                parts.emplace_back(tables.size(), nullptr);
                places.insert(folded, places.value(folded, place));
                places.insert(column.name, place);
            }
            parts[place][k] = &column;
        }
        const std::int32_t before = whole.sourceRows.empty() ? 0 : whole.sourceRows.back();
        for (const std::int32_t number : tables[k].sourceRows) {
            whole.sourceRows.push_back(before + number);
            label.values.push_back(static_cast<double>(k));
        }
        origins << tables[k].name;
    }
    QStringList mixed;
    for (const Parts& ofColumn : parts) {
        whole.append(joinParts(tables, ofColumn, mixed, whole.warnings));
    }
    if (mixed.removeDuplicates(); !mixed.isEmpty()) {
        whole.warnings << Tr::tr("The tables disagree on the type of %1, which was read as text.")
                              .arg(formatList(mixed));
    }
    setLevels(label, origins);
    whole.append(std::move(label));
    return whole;
}

}  // namespace covaria::inline data
