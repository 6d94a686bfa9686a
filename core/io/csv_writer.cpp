#include "core/io/csv_writer.h"

#include "core/io/save_file.h"
#include "core/io/values/text_guard.h"
#include "core/io/values/vocabulary.h"

#include <QIODevice>

#include <algorithm>
#include <cmath>

namespace covaria {

namespace {

QByteArray quotedIfNeeded(QByteArray field) {
    const bool plain =
        std::ranges::none_of(field, [](char c) { return QByteArrayView(",;\"\t\r\n").contains(c); });
    return plain ? field : '"' + field.replace('"', "\"\"") + '"';
}

/// Each level's field. Those that pass for values are marked as text if they could otherwise change the
/// column's type, or become gaps.
QByteArrayList levelFields(const Column& column) {
    const bool mostlyValues = 5 * std::ranges::count_if(column.levels, passesForValue) > column.levels.size();
    QByteArrayList fields;
    for (const QString& level : column.levels) {
        const bool marked = isGapWord(level.toStdString()) || (mostlyValues && passesForValue(level));
        fields << (marked ? quotedIfNeeded('\'' + level.toUtf8()) : csvField(level));
    }
    return fields;
}

bool isAscii(const Table& table) {
    const auto plain = [](const QString& text) {
        return std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; });
    };
    return std::ranges::all_of(table.columns, [&](const Column& column) {
        return plain(column.name) && plain(column.unit) && std::ranges::all_of(column.levels, plain);
    });
}

}  // namespace

QByteArray csvField(const QString& text) {
    return quotedIfNeeded((needsGuard(text) ? u'\'' + text : text).toUtf8());
}

void writeCsv(const Table& table, const QString& path) {
    std::vector<QByteArrayList> levels(table.columns.size());
    std::ranges::transform(table.columns, levels.begin(), levelFields);
    saveFile(path, [&](QIODevice& device) {
        const auto writeLine = [&](const std::function<QByteArray(const Column&)>& field) {
            QByteArrayList fields;
            for (const Column& column : table.columns) {
                fields << field(column);
            }
            device.write(fields.join(',') + '\n');
        };
        device.write(byteOrderMark(!isAscii(table)));
        writeLine([](const Column& column) { return csvField(column.name); });
        if (table.hasUnits()) {
            writeLine([](const Column& column) {
                const bool known = column.unit.isEmpty() || (isUnit(column.unit) && !needsGuard(column.unit));
                return csvField(known ? column.unit : u'[' + column.unit + u']');
            });
        }
        for (Index row = 0; row < table.rowCount(); ++row) {
            writeLine([&](const Column& column) {
                const double value = column.values[row];
                return column.kind == ColumnKind::Text && !std::isnan(value)
                           ? levels[&column - table.columns.data()][static_cast<Index>(value)]
                           : column.text(row).toLatin1();
            });
        }
    });
}

}  // namespace covaria
