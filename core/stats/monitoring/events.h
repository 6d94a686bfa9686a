#pragma once

#include "core/stats/monitoring/reference.h"
#include "core/stats/monitoring/shifts.h"

namespace covaria::monitoring {

/// Something lasting that happened to one signal. Its places are rows.
struct Event {
    enum class Kind { Freeze, Move, Noise, Oscillation, Calm };

    Kind kind = Kind::Move;
    Index signal = 0;
    Shift shift;
    /// Of a move, signed and in standard deviations. Otherwise the factor by which its variation grew, or
    /// shrank.
    double size = 0;
    double period = 0;  ///< Of an oscillation, in rows.
};

/// Of one series, in rows. After `earlierRows`, it may have moved before its first row.
std::vector<Shift> movesOf(std::span<const double> series, const InControlModel& inControl,
                           double earlierRows, double level);

/// Likewise, where it grew noisy, began to oscillate or grew calm. `referenceRows` gave the model.
std::vector<Event> variabilityEventsOf(std::span<const double> series, const InControlModel& inControl,
                                       Index referenceRows, double earlierRows, double level);

/// In every signal. `earlierRows` is the length of the reference if it came before these rows, and otherwise
/// 0.
std::vector<Event> findEvents(const Reference& reference, const Relations::Reading& reading,
                              double earlierRows, const RunContext& context);

}  // namespace covaria::monitoring
