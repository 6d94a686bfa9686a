#pragma once

#include "core/present/findings/summary.h"
#include "core/present/trials/trial_page.h"
#include "core/views/formula.h"

#include <QJsonObject>

namespace covaria::present {

/// With every key that Analyse gives for observed rows, and "trial".
QJsonObject trialJson(const TrialPage& page, const model::SavedModel& model,
                      const views::ExcelFormula& formula);

FindingsSummary summaryOfTrial(const study::TrialReading& reading);

}  // namespace covaria::present
