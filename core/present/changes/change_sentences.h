#pragma once

#include "core/study/changes/watch.h"

namespace covaria {

/// How far the origin's column moved or left its equation, in its own unit; 0 for the other kinds.
double shiftInUnits(const Watch& watch, const ChangeOrigin& origin);

/// "2025-03-04 10:20 (row 574)", or "row 574".
QString timeText(const Watch& watch, Index place);

/// When it began, its origins and their followers.
QString changeSentence(const Watch& watch, const Change& change);

/// For the top of the page: the leading change, or that there is none.
QString changesFinding(const Watch& watch);
QString alarmsSentence(const Watch& watch);
QString referenceSentence(const Watch& watch);
/// Empty without a response.
QString responseSentence(const Watch& watch);

/// The rows outside the reference that have a score, and those of them that raise an alarm.
std::pair<Index, Index> alarmCounts(const Watch& watch);

}  // namespace covaria
