#include "core/data/roles.h"

#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace covaria::inline data {
namespace {

/// Whole numbers that count the rows, or that never repeat under a name such as "Coil ID".
bool isNumericIdentifier(const Column& column, const std::vector<std::int32_t>& sourceRows) {
    std::vector<double> values;
    bool counts = true;
    for (Index row = 0, last = 0; row < std::ssize(column.values); ++row) {
        if (const double value = column.values[row]; value == std::floor(value)) {
            // A counter also counts the rows that the user has left out.
            const double step = values.empty() ? 1 : value - values.back();
            counts = counts && (step == 1 || step == sourceRows[row] - sourceRows[last]);
            values.push_back(value);
            last = row;
        } else if (!std::isnan(value)) {
            return false;
        }
    }
    if (values.size() >= 30 && counts) {
        return true;
    }
    if (values.size() < 5 || !namedLikeIdentifier(column.name)) {
        return false;
    }
    std::ranges::sort(values);
    return std::ranges::adjacent_find(values) == values.end();
}

}  // namespace

bool namedLikeIdentifier(const QString& name) {
    static const QRegularExpression words(
        R"((^|[\s_.-])(id|no|nr|n°|number|numéro|index|idx|row|record|serial|key|obs|#)\.?$)"
        R"(|^(id|n°)[\s_.-]|^(coil|batch|lot|heat|sample|run|part|order|(column|unnamed:) \d+)$|(?-i:[a-z]I[Dd]$))",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(words);
}

Unusable whyUnusable(const Table& table, Index index, const Indices* rows) {
    const Column& column = table.columns[index];
    double lowest = infinity;
    double highest = -infinity;
    Index observed = 0;
    const Index count = rows ? std::ssize(*rows) : std::ssize(column.values);
    for (Index i = 0; i < count; ++i) {
        if (const double value = column.values[rows ? (*rows)[i] : i]; !std::isnan(value)) {
            lowest = std::min(lowest, value);
            highest = std::max(highest, value);
            ++observed;
        }
    }
    if (observed == 0) {
        return Unusable::Empty;
    }
    if (column.kind == ColumnKind::DateTime) {
        return Unusable::DateTime;
    }
    // Differences in the last bits are rounding, and those under 1e-100 vanish when squared and summed.
    if (highest - lowest <= std::max(1e-13 * std::abs(highest), 1e-100)) {
        return Unusable::Constant;
    }
    if (column.lineage.namesFiles) {
        return Unusable::FileName;
    }
    if (column.kind == ColumnKind::Text) {
        return column.levels.size() > 2 && !holdsClasses(column) ? Unusable::Identifier : Unusable::No;
    }
    return column.kind == ColumnKind::Numeric && isNumericIdentifier(column, table.sourceRows)
               ? Unusable::Identifier
               : Unusable::No;
}

Roles Roles::carriedOver(const Table& from, const Table& to) const {
    const auto carried = [&](const std::set<Index>& columns) {
        std::set<Index> found;
        for (const Index j : columns) {
            if (const std::optional<Index> now = to.find(from.columns[j].name)) {
                found.insert(*now);
            }
        }
        return found;
    };
    Roles roles{std::nullopt, carried(ignored), carried(kept)};
    roles.setResponses(
        without(mapped(responses(), [&](Index j) { return to.find(from.columns[j].name).value_or(-1); }),
                [&](Index j) { return j < 0 || !canBeAnalysed(to.columns[j]); }));
    return roles;
}

Indices Roles::responses() const {
    return response ? concatenated<Index>({{*response}, further}) : Indices();
}

void Roles::setResponses(const Indices& columns) {
    response = columns.empty() ? std::nullopt : std::optional(columns.front());
    further.clear();
    for (const Index j : columns) {
        if (j != response && std::ranges::count(further, j) == 0) {
            further.push_back(j);
        }
    }
}

Roles Roles::only(const Table& table, Index chosen) const {
    Roles roles{chosen, ignored, kept};
    for (const Index other : without(responses(), [chosen](Index j) { return j == chosen; })) {
        for (Index j = 0; j < table.columnCount(); ++j) {
            if (j == other || (j != chosen && !kept.contains(j) &&
                               table.columns[j].roots().contains(table.columns[other].name))) {
                roles.ignored.insert(j);
            }
        }
    }
    return roles;
}

Roles Roles::withoutResponse() const {
    Roles roles{std::nullopt, ignored, kept};
    std::ranges::copy(responses(), std::inserter(roles.ignored, roles.ignored.end()));
    return roles;
}

bool Roles::isAkinToResponse(const Table& table, Index column) const {
    if (!response || column == *response) {
        return false;
    }
    const QStringList shared = table.columns[*response].roots();
    return std::ranges::any_of(table.columns[column].roots(),
                               [&](const QString& root) { return shared.contains(root); });
}

Unusable Roles::whySetAside(const Table& table, Index column, const Indices* rows) const {
    Unusable reason = whyUnusable(table, column, rows);
    reason = reason == Unusable::No && isAkinToResponse(table, column) ? Unusable::Akin : reason;
    return canBeKept(reason) && kept.contains(column) ? Unusable::No : reason;
}

QString unusableLabel(Unusable reason) {
    const QStringList labels{{},
                             Tr::tr("empty"),
                             Tr::tr("constant"),
                             Tr::tr("date or time"),
                             Tr::tr("identifier"),
                             Tr::tr("name of the file"),
                             Tr::tr("shares a source with the response")};
    return labels[static_cast<int>(reason)];
}

bool holdsClasses(const Column& column) {
    constexpr Index mostCategories = 50;
    const Index levels = column.levels.size();
    return column.kind == ColumnKind::Text && levels > 2 && levels <= mostCategories &&
           2 * levels <= std::ssize(column.values) - column.missingCount();
}

bool canBeResponse(const Column& column) {
    return column.kind == ColumnKind::Text ? column.levels.size() == 2 : column.kind != ColumnKind::DateTime;
}

}  // namespace covaria::inline data
