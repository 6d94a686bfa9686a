#include "core/data/design.h"

#include "core/data/join_record.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::inline data {
namespace {

constexpr Index fewestRows = 3;

void checkMagnitudes(const Table& table, const Column& column, const Indices& rows) {
    for (const Index row : rows) {
        if (std::abs(column.values[row]) > 1e100) {
            throw dataError(
                Tr::tr("Column %1 holds %2 in row %3, which is too large to compute with. If it "
                       "marks a gap, empty the cell; otherwise ignore the column.")
                    .arg(quoted(column.name), column.text(row), formatCount(table.sourceRows[row])));
        }
    }
}

void takeResponse(const Table& table, Index index, Design& design) {
    const Column& response = table.columns[index];
    const QString name = quoted(response.name);
    if (response.kind == ColumnKind::DateTime) {
        throw dataError(
            Tr::tr("The response %1 holds dates or times. Choose a column of numbers.").arg(name));
    }
    if (response.kind == ColumnKind::Text && response.levels.size() > 2) {
        throw dataError(Tr::tr("The response %1 holds text, such as %2. Choose a column of numbers.")
                            .arg(name, quoted(response.levels.first())) +
                        (holdsClasses(response)
                             ? u' ' + Tr::tr("Only Analyse can take a column of classes as the response.")
                             : QString()));
    }
    design.rowsWithoutResponse = static_cast<Index>(
        std::erase_if(design.rows, [&](Index row) { return std::isnan(response.values[row]); }));
    if (design.rows.empty()) {
        throw dataError(Tr::tr("The response %1 is empty in every row.").arg(name));
    }
    if (design.rows.size() > 1 && whyUnusable(table, index, &design.rows) == Unusable::Constant) {
        throw dataError(Tr::tr("The response %1 is constant, so there is nothing to explain.").arg(name));
    }
    checkMagnitudes(table, response, design.rows);
    design.y = Eigen::Map<const Vector>(response.values.data(), table.rowCount())(design.rows);
    design.response = classifyResponse(response, design.y);
}

void addIndicators(const Table& table, Index index, Design& design) {
    const Column& column = table.columns[index];
    Indices counts(column.levels.size(), 0);
    for (const Index row : design.rows) {
        if (!std::isnan(column.values[row])) {
            ++counts[static_cast<Index>(column.values[row])];
        }
    }
    const Index reference = std::ranges::max_element(counts) - counts.begin();
    const QStringList seen = column.levelsIn(design.rows);
    for (Index level = 0; level < std::ssize(counts); ++level) {
        if (level != reference && counts[level] > 0) {
            QString name = column.name + u'=' + column.levels[level];
            while (std::ranges::count(table.columns, name, &Column::name) > 0) {
                name += u'\'';
            }
            design.terms.addIndicator(column.name, column.levels[level], seen, name);
            design.sources.push_back(index);
        }
    }
}

/// How the table was prepared, so that a model can prepare another alike.
void notePreparation(const Table& table, TermList& list) {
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
}

void takeValues(const Table& table, Design& design) {
    design.x.resize(std::ssize(design.rows), design.terms.width());
    design.unlabelled.resize(std::ssize(design.unlabelledRows), design.terms.width());
    for (Index j = 0; j < design.terms.width(); ++j) {
        const std::vector<double> values =
            valuesOfLevel(table.columns[design.sources[j]], design.terms.column(j).level);
        const auto valueAt = [&](Index row) { return values[row]; };
        std::ranges::transform(design.rows, design.x.col(j).begin(), valueAt);
        std::ranges::transform(design.unlabelledRows, design.unlabelled.col(j).begin(), valueAt);
    }
}

/// Evenly spread, and no more than it takes to pin a structure down.
Indices unlabelledRows(const Table& table, const Roles& roles, Indices rows) {
    std::erase_if(rows, [&](Index row) {
        return !roles.response || !std::isnan(table.columns[*roles.response].values[row]);
    });
    Indices kept(std::min<Index>(std::ssize(rows), 20'000));
    for (Index k = 0; k < std::ssize(kept); ++k) {
        kept[k] = rows[k * std::ssize(rows) / std::ssize(kept)];
    }
    return kept;
}

}  // namespace

Indices Design::setAside() const {
    Indices columns = markers;
    std::ranges::copy(outcomes, std::back_inserter(columns));
    for (const auto& [reason, some] : unusable) {
        std::ranges::copy(some, std::back_inserter(columns));
    }
    std::ranges::sort(columns);
    return columns;
}

QStringList unusableSentences(const Table& table, const Design& design) {
    QStringList sentences;
    for (const auto& [reason, columns] : design.unusable) {
        sentences << Tr::tr("Set aside (%1): %2.")
                         .arg(unusableLabel(reason), formatNames(table.namesOf(columns), 12));
    }
    return sentences;
}

Design buildDesign(const Table& table, const Roles& roles) {
    return buildDesign(table, roles, firstIndices(table.rowCount()));
}

Design buildDesign(const Table& table, const Roles& roles, const Indices& rows) {
    Design design{.rows = rows};
    if (roles.response) {
        takeResponse(table, *roles.response, design);
    }
    if (std::ssize(design.rows) < fewestRows) {
        throw dataError(Tr::tr("Only %Ln {row is|rows are} usable, and an analysis needs at least %1.",
                               nullptr, std::ssize(design.rows))
                            .arg(fewestRows));
    }

    design.unlabelledRows = unlabelledRows(table, roles, rows);

    for (Index j = 0; j < table.columnCount(); ++j) {
        if (j == roles.response || roles.ignored.contains(j)) {
            continue;
        }
        const Column& column = table.columns[j];
        if (const Unusable reason = roles.whySetAside(table, j, &design.rows); reason != Unusable::No) {
            design.unusable[reason].push_back(j);
        } else if (column.kind == ColumnKind::Text) {
            addIndicators(table, j, design);
        } else {
            checkMagnitudes(table, column, design.rows);
            checkMagnitudes(table, column, design.unlabelledRows);
            design.terms.addNumeric(column.name, column.unit);
            design.sources.push_back(j);
        }
    }
    if (design.sources.empty()) {
        throw dataError((Tr::tr("No column is left to explain the response with.") + u' ' +
                         unusableSentences(table, design).join(u' '))
                            .trimmed());
    }
    notePreparation(table, design.terms);
    takeValues(table, design);
    return design;
}

}  // namespace covaria::inline data
