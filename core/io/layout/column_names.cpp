#include "core/io/layout/column_names.h"

#include "core/io/values/text_guard.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <utility>

namespace covaria::io {
namespace {

QString cleanText(const RawSheet& sheet, Index row, Index column) {
    const QString text = sheet.text(row, column).simplified().normalized(QString::NormalizationForm_C);
    return sheet.fieldCount(row) > 0 ? withoutGuard(text) : text;
}

QString withoutBrackets(const QString& unit) {
    const bool bracketed =
        (unit.startsWith(u'[') && unit.endsWith(u']')) || (unit.startsWith(u'(') && unit.endsWith(u')'));
    const QString bare = bracketed ? unit.sliced(1, unit.size() - 2).trimmed() : unit;
    return bare == "-" ? QString() : bare;
}

/// R and some databases write no name over their row labels, so the names are one field short.
bool namesAreOneShort(const RawSheet& sheet, Index names, Index firstData) {
    const Index fields = sheet.fieldCount(names);
    if (fields < 2 || firstData >= sheet.rowCount() || sheet.columnCount() != fields + 1) {
        return false;
    }
    for (Index row = firstData; row < sheet.rowCount(); ++row) {
        const RawCell label = sheet.cell(row, 0);
        const bool isLabel = label.isWord() || label.value == static_cast<double>(row - firstData + 1);
        if (sheet.fieldCount(row) != fields + 1 || !isLabel) {
            return false;
        }
    }
    return true;
}

void nameValuesAfterTags(const RawSheet& sheet, Index names, std::vector<ColumnHeading>& headings) {
    for (Index j = 0; j + 1 < std::ssize(headings); ++j) {
        if (!sheet.cell(names, j).isEmpty()) {
            headings[j + 1].name = headings[j].name;
            headings[j].name += " time";  // Not translated, like the numbered names.
        }
    }
}

}  // namespace

std::vector<ColumnHeading> readHeadings(const RawSheet& sheet, const Header& header, QStringList& warnings) {
    std::vector<ColumnHeading> headings(sheet.columnCount());
    if (!header.names) {
        return headings;
    }
    const Index names = *header.names;
    const Index cellsAbove =
        names > 0 && !sheet.followsBlank(names) ? shapeOf(sheet, {}, names - 1).filled : 0;
    QString group;
    for (Index j = 0; j < sheet.columnCount(); ++j) {
        // A merged cell stores its text once, at its top left. One cell alone is a title.
        const QString above = cellsAbove > 1 ? cleanText(sheet, names - 1, j) : QString();
        group = above.isEmpty() ? group : above;
        headings[j] = {cleanText(sheet, names, j), group,
                       header.units ? withoutBrackets(cleanText(sheet, *header.units, j)) : QString(),
                       header.descriptions ? cleanText(sheet, *header.descriptions, j) : QString()};
        if (headings[j].name.isEmpty() && sheet.column(j).size() > header.firstData) {
            headings[j].name = above.isEmpty() ? std::exchange(headings[j].description, {}) : above;
        }
    }
    if (namesPairs(sheet, names, header.firstData) || namesPairs(sheet, names, header.firstData + 1)) {
        nameValuesAfterTags(sheet, names, headings);
    }
    if (namesAreOneShort(sheet, names, header.firstData)) {
        std::ranges::rotate(headings, headings.end() - 1);
        warnings << Tr::tr(
            "There is one name fewer than there are columns, so the first column was taken for row labels.");
    }
    return headings;
}

std::vector<NamedColumn> nameColumns(const RawSheet& sheet, const std::vector<ColumnHeading>& headings,
                                     QStringList& warnings) {
    QHash<QString, Index> uses;
    for (const ColumnHeading& heading : headings) {
        ++uses[heading.name];
    }
    std::vector<NamedColumn> columns;
    QSet<QString> taken;
    QHash<QString, Index> copies;
    QStringList renamed;
    for (Index j = 0; j < std::ssize(headings); ++j) {
        const ColumnHeading& heading = headings[j];
        const auto isFilled = [](CellTag tag) { return tag != CellTag::Empty; };
        if (heading.name.isEmpty() && std::ranges::none_of(sheet.column(j).tags, isFilled)) {
            continue;
        }
        QString base = heading.name;
        if (base.isEmpty()) {
            // Not translated: scripts and saved models refer to it.
            base = QStringLiteral("Column %1").arg(columns.size() + 1);
        } else if (uses[base] > 1 && !heading.group.isEmpty()) {
            base = heading.group + u' ' + base;
        }
        QString name = base;
        while (taken.contains(name) || (name != heading.name && uses.contains(name))) {
            name = QStringLiteral("%1 (%2)").arg(base, QString::number(++copies[base] + 1));
        }
        if (name != base) {
            renamed << quoted(name);
        }
        taken.insert(name);
        columns.push_back({j, name, heading.unit, std::nullopt,
                           heading.description == name ? QString() : heading.description});
    }
    if (!renamed.isEmpty()) {
        warnings << Tr::tr("Repeated column names were numbered: %1.").arg(formatList(renamed));
    }
    return columns;
}

}  // namespace covaria::io
