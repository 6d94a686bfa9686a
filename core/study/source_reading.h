#pragma once

#include "core/base/run_context.h"
#include "core/data/edits.h"

namespace covaria::study {

enum class Checksum { Taken, Skipped };

/// A file to append or to join. Types that the settings give for columns that the file lacks are passed over.
/// Throws a DataError.
Source readSource(const QString& path, const QVariantMap& settings, const RunContext& context,
                  Checksum checksum = Checksum::Taken);

}  // namespace covaria::study
