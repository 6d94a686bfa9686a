#pragma once

#include "core/document/document.h"
#include "core/study/trials/trial_plan.h"

#include <QJsonObject>

namespace covaria::present {

/// What the plan is, what it can find, what it cannot tell apart, and its runs.
Document planDocument(const study::TrialPlan& planned, const Table& sheet);

/// Only what the operators need: how to run it, and the runs.
Document runSheetDocument(const study::TrialPlan& planned, const Table& sheet, Index seed);

QJsonObject planJson(const study::TrialPlan& planned, const Table& sheet);

}  // namespace covaria::present
