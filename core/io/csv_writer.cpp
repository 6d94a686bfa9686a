#include "core/io/csv_writer.h"

#include "core/io/save_file.h"
#include "core/io/values/text_guard.h"
#include "core/io/values/vocabulary.h"

#include <QIODevice>

#include <algorithm>
#include <cmath>

namespace covaria::io {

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
    return mapped<QList>(column.levels, [&](const QString& level) {
        const bool marked = isGapWord(level.toStdString()) || (mostlyValues && passesForValue(level));
        return marked ? quotedIfNeeded('\'' + level.toUtf8()) : csvField(level);
    });
}

/// Writes a column's cells in one form, since other programs guess a form from the first rows.
class CellWriter {
public:
    explicit CellWriter(const Column& column) : column_(&column), levels_(levelFields(column)) {
        if (column.kind == ColumnKind::DateTime) {
            for (const double seconds : column.values) {
                detail_ = std::max(detail_, detailOfStamp(seconds));
            }
        }
    }

    QByteArray field(Index row) const {
        const double value = column_->values[row];
        if (std::isnan(value)) {
            return {};
        }
        if (column_->kind == ColumnKind::Text) {
            return levels_[static_cast<Index>(value)];
        }
        return (column_->kind == ColumnKind::DateTime ? dateTimeText(value, column_->timeOnly, detail_)
                                                      : column_->text(row))
            .toLatin1();
    }

private:
    const Column* column_;
    QByteArrayList levels_;
    StampDetail detail_ = StampDetail::Days;
};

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

void writeCsv(const Table& table, const QString& path, const RunContext& context) {
    const std::vector<CellWriter> writers(table.columns.begin(), table.columns.end());
    saveFile(path, [&](QIODevice& device) {
        const auto writeLine = [&](const std::function<QByteArray(const Column&)>& field) {
            device.write(mapped<QList>(table.columns, field).join(',') + '\n');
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
            context.advance(1 / static_cast<double>(table.rowCount()));
            writeLine(
                [&](const Column& column) { return writers[&column - table.columns.data()].field(row); });
        }
    });
}

}  // namespace covaria::io
