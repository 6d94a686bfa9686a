#pragma once

#include "core/document/document.h"
#include "core/study/capability/capability_study.h"

#include <QJsonObject>

namespace covaria::present {

Document capabilityDocument(const study::CapabilityStudy& study);

/// For the end of the page for a manager; empty without periods.
Document improvementBrief(const study::CapabilityStudy& study);

/// The figures at its top are those of the last period.
QJsonObject capabilityJson(const study::CapabilityStudy& study);

}  // namespace covaria::present
