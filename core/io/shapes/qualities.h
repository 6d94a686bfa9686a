#pragma once

#include "core/data/table.h"

namespace covaria::io {

bool namedLikeQuality(const QString& name);

/// The rows that a column of qualities marks as bad: by words such as Good and Bad, or by OPC's codes under a
/// name that says so. Nothing if it is no such column.
std::optional<Indices> badRows(const Column& quality);

/// Where a column of qualities goes with each tag, makes gaps of the bad readings.
void dropBadReadings(Table& table, QStringList& warnings);

QString badReadingsWarning(Index count, const QStringList& qualities);

}  // namespace covaria::io
