#include "core/io/csv_writer.h"

#include "core/io/save_file.h"

#include <QIODevice>

#include <algorithm>

namespace covaria {

QByteArray csvField(const QString& text) {
    QByteArray field = text.toUtf8();
    if (!field.isEmpty() && QByteArrayView("=+-@\t\r").contains(field.front())) {
        field.prepend('\'');
    }
    if (std::ranges::any_of(field, [](char c) { return QByteArrayView(",;\"\t\r\n").contains(c); })) {
        field = '"' + field.replace('"', "\"\"") + '"';
    }
    return field;
}

void writeCsv(const Table& table, const QString& path) {
    saveFile(path, [&](QIODevice& device) {
        const auto writeLine = [&](const std::function<QByteArray(const Column&)>& field) {
            QByteArrayList fields;
            for (const Column& column : table.columns) {
                fields << field(column);
            }
            device.write(fields.join(',') + '\n');
        };
        writeLine([](const Column& column) { return csvField(column.name); });
        if (table.hasUnits()) {
            writeLine([](const Column& column) { return csvField(column.unit); });
        }
        for (Index row = 0; row < table.rowCount(); ++row) {
            writeLine([&](const Column& column) {
                return column.kind == ColumnKind::Text ? csvField(column.text(row))
                                                       : column.text(row).toLatin1();
            });
        }
    });
}

}  // namespace covaria
