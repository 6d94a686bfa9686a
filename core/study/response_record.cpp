#include "core/study/response_record.h"

#include "core/base/statistics.h"
#include "core/stats/capability/before_after.h"

#include <QCryptographicHash>

namespace covaria::study {
namespace {

QString checksumOfFirst(const Column& column, Index rows) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (Index row = 0; row < rows; ++row) {
        // The codes of a category depend on which levels the file has.
        hash.addData((column.kind == ColumnKind::Text ? column.text(row).toUtf8()
                                                      : QByteArray::number(column.values[row], 'g', 15)) +
                     '\n');
    }
    return hash.result().toHex();
}

/// For each row of the table; empty unless the stamps are dates, since a counter starts again in each file.
std::vector<double> datesOf(const Rows& rows) {
    const rows::Timeline& timeline = rows.description.timeline;
    if (timeline.times.empty() || rows.table.columns[timeline.columns.front()].kind != ColumnKind::DateTime) {
        return {};
    }
    std::vector<double> dates(rows.table.rowCount(), missingValue);
    for (std::size_t place = 0; place < timeline.order.size(); ++place) {
        dates[timeline.order[place]] = timeline.times[place];
    }
    return dates;
}

const Column& responseOf(const Rows& rows, const Design& design) {
    return rows.table.columns[rows.table.indexOf(design.response.name)];
}

}  // namespace

ResponseLevel ResponseLevel::of(const std::vector<double>& values) {
    const Summary summary = summarize(values);
    const double inflation =
        summary.deviation > 0 ? std::max(1.0, capability::serialDependence({values}).inflation) : 1;
    const double independent = static_cast<double>(summary.count) / inflation;
    return {summary.mean, summary.deviation / std::sqrt(independent), independent};
}

ResponseRecord ResponseRecord::of(const Rows& rows, const Design& design) {
    return {ResponseLevel::of(toStdVector(design.y)), design.response.classes.value(1),
            summarize(datesOf(rows)).maximum, rows.table.rowCount(),
            checksumOfFirst(responseOf(rows, design), rows.table.rowCount())};
}

std::optional<ResponseRecord> ResponseRecord::from(const QJsonValue& json) {
    if (!json["mean"].isDouble()) {
        return std::nullopt;
    }
    return ResponseRecord{{json["mean"].toDouble(), json["standard_error"].toDouble(missingValue),
                           json["independent_rows"].toDouble()},
                          json["outcome"].toString(),
                          json["last_time"].toDouble(missingValue),
                          json["rows"].toInteger(),
                          json["checksum"].toString()};
}

QJsonObject ResponseRecord::json() const {
    return {{"mean", level.mean},
            {"standard_error", level.standardError},
            {"independent_rows", level.independentRows},
            {"outcome", outcome},
            {"last_time", std::isnan(lastTime) ? QJsonValue() : QJsonValue(lastTime)},
            {"rows", static_cast<double>(rows)},
            {"checksum", checksum}};
}

Indices ResponseRecord::newRowsOf(const Rows& later, const Design& design) const {
    const Index count = design.y.size();
    if (rows <= later.table.rowCount() && checksumOfFirst(responseOf(later, design), rows) == checksum) {
        return indicesWhere(count, [&](Index row) { return design.rows[row] >= rows; });
    }
    const std::vector<double> dates = datesOf(later);
    const Indices after = indicesWhere(dates.empty() ? 0 : count,
                                       [&](Index row) { return dates[design.rows[row]] > lastTime; });
    // A file from the same days is of another line, or of other parts.
    return after.empty() ? firstIndices(count) : after;
}

}  // namespace covaria::study
