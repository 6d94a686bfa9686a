#pragma once

#include "core/study/changes/watch.h"

namespace covaria::present {

/// How far the origin's column moved or left its equation, in its own unit; 0 for the other kinds.
double shiftInUnits(const study::Watch& watch, const monitoring::ChangeOrigin& origin);

/// "2025-03-04 10:20 (row 574)", or "row 574".
QString timeText(const study::Watch& watch, Index place);

/// When it began, its origins and their followers.
QString changeSentence(const study::Watch& watch, const monitoring::Change& change);

/// For the top of the page: the leading change, or that there is none.
QString changesFinding(const study::Watch& watch);
QString alarmsSentence(const study::Watch& watch);
QString referenceSentence(const study::Watch& watch);
/// Empty without a response.
QString responseSentence(const study::Watch& watch);

/// The rows outside the reference that have a score, and those of them that raise an alarm.
std::pair<Index, Index> alarmCounts(const study::Watch& watch);

/// Where to look instead, if the user's marks say that the first origin only answers or follows.
QString markedOriginSentence(const study::Watch& watch);

}  // namespace covaria::present
