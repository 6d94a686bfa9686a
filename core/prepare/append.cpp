#include "core/prepare/append.h"

#include "core/data/stack.h"
#include "core/io/import_limits.h"
#include "core/io/values/spellings.h"
#include "core/prepare/overlap.h"
#include "core/prepare/stamp_styles.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace covaria::prepare {
namespace {

QString looseUnit(const QString& unit) {
    static const QRegularExpression degrees(R"(deg(rees?)?\.?|[°º\s])",
                                            QRegularExpression::CaseInsensitiveOption);
    return unit.normalized(QString::NormalizationForm_KC).remove(degrees).remove(u'^');
}

/// Gives a file's columns the names that they have in the earlier files, whose columns are in `known`.
void alignColumns(Table& file, Table& known, QStringList& warnings) {
    QStringList added;
    std::vector<bool> found(known.columns.size(), false);
    for (Column& column : file.columns) {
        std::optional<Index> j = known.find(column.name);
        const QString unit = j ? known.columns[*j].unit : QString();
        if (j && unitsDiffer(looseUnit(unit), looseUnit(column.unit))) {
            const QString apart = column.name + u' ' + column.unit;
            warnings << Tr::tr("%1 is in %2 in %3, but in %4 in the earlier rows. Nothing was converted, and "
                               "the new values are kept in a separate column, %5.")
                            .arg(quoted(column.name), column.unit, file.name, unit, quoted(apart));
            found.resize(known.columns.size());
            found[*j] = true;
            column.name = apart;
            j = known.find(apart);
        } else if (!j) {
            added << column.name;
        }
        found.resize(known.columns.size(), true);
        if (j && (!found[*j] || known.columns[*j].name == column.name)) {
            found[*j] = true;
            warnings << stampStyleWarnings(known.columns[*j], known.name, column, file.name);
            column.name = known.columns[*j].name;
            column.unit = known.columns[*j].unit.isEmpty() ? column.unit : known.columns[*j].unit;
            known.columns[*j].unit = column.unit;
        } else {
            known.columns.push_back(column.withValues({}));
        }
    }
    if (added.size() == file.columnCount()) {
        throw dataError(Tr::tr("%1 has no column in common with %2, so it cannot be appended. To add its "
                               "columns, join it (--join).")
                            .arg(file.name, known.name));
    }
    QStringList lacking;
    for (Index j = 0; j < std::ssize(found); ++j) {
        lacking << (found[j] ? QStringList() : QStringList(known.columns[j].name));
    }
    if (!lacking.isEmpty()) {
        warnings << Tr::tr("%1 lacks %Ln {column|columns}, which {is|are} empty in its rows: %2.", nullptr,
                           lacking.size())
                        .arg(file.name, formatNames(lacking));
    }
    if (!added.isEmpty()) {
        warnings << Tr::tr(
                        "%1 brings %Ln new {column|columns}, which {is|are} empty in the earlier rows: %2.",
                        nullptr, added.size())
                        .arg(file.name, formatNames(added));
    }
}

}  // namespace

Table appendFiles(const Table& first, std::span<const Source> files, const RunContext& context) {
    context.setStage(Tr::tr("Appending").toStdString());
    Index rows = first.rowCount();
    std::ranges::for_each(files, [&](const Source& file) { rows += file.table->rowCount(); });
    io::checkResultSize(rows, first.columnCount() + 1);
    Table known = first.withRows({});
    QStringList warnings = first.warnings;
    std::vector<Table> tables{first};
    QHash<QString, int> namesakes{{first.name, 1}};
    for (const Source& file : files) {
        Table& table = tables.emplace_back(*file.table);
        if (const int count = ++namesakes[table.name]; count > 1) {
            table.name += u' ' + QString::number(count);
        }
        for (const QString& warning : std::as_const(table.warnings)) {
            warnings << (first.warnings.contains(warning) ? QStringList()
                                                          : QStringList(labelled(table.name, warning)));
        }
        alignColumns(table, known, warnings);
        io::checkResultSize(rows, known.columnCount() + 1);
        context.advance(0.5 / static_cast<double>(files.size()));
    }
    // Not translated: scripts and formulas refer to it.
    Table whole = stacked(tables, "File");
    tables.clear();
    whole.columns.back().lineage.namesFiles = true;
    for (Index j = 0; j < whole.columnCount(); ++j) {
        Cells& cells = whole.columns[j].cells;
        Cells stacked = std::exchange(cells, j < first.columnCount() ? first.columns[j].cells
                                                                     : Cells{.column = Cells::nowhere});
        cells.spellings = std::move(stacked.spellings);
        cells.confused = stacked.confused;
    }
    whole.warnings = warnings + whole.warnings;
    if (const QString warning = io::spellingWarning(whole.columns);
        !warning.isEmpty() && !warnings.contains(warning)) {
        whole.warnings << warning;
    }
    context.advance(0.25);
    countOverlapOnce(whole);
    context.advance(0.25);
    return whole;
}

std::shared_ptr<const Table> tableOfFiles(const std::vector<Source>& files, const RunContext& context) {
    if (files.size() == 1) {
        context.advance(1);
        return files.front().table;
    }
    return std::make_shared<const Table>(
        appendFiles(*files.front().table, std::span(files).subspan(1), context));
}

}  // namespace covaria::prepare
