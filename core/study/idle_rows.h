#pragma once

#include "core/study/prepared_data.h"

namespace covaria::study {

/// Whether the plant idles as a part of its normal operation, as it does each night, and the response is
/// recorded meanwhile.
bool idlesRegularly(const Rows& rows);

/// The same terms, with the idle rows too, for the models to learn from. The test of drivers does without
/// those rows: all that stops with the plant would seem to drive the response.
PreparedData withIdleRows(const PreparedData& running, const RunContext& context);

}  // namespace covaria::study
