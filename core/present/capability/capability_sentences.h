#pragma once

#include "core/study/capability/capability_study.h"

namespace covaria::present {

/// Whether the last period differs from the first, in each respect, and whether that is what was promised.
/// The first is the headline.
QStringList improvementSentences(const study::CapabilityStudy& study, const study::Improvement& improvement);

/// How the last period stands to its limits, or its rate of defects. The first is the headline.
QStringList capabilitySentences(const study::CapabilityStudy& study);

/// What the last period's control chart shows.
QString stabilitySentence(const study::CapabilityStudy& study);

QStringList capabilityWarnings(const study::CapabilityStudy& study);

/// "6 to 8 %", or "at most 8 %".
QString limitsText(const capability::Limits& limits, const QString& unit);

/// "1.41 (1.20 to 1.62)"; a dash if there is none.
QString indexText(const capability::Figure& index);
QString rateText(const study::CapabilityStudy& study, double rate);
QString distributionName(capability::FittedDistribution::Kind kind);

}  // namespace covaria::present
