#pragma once

#include "core/document/document.h"
#include "core/stats/drivers/verdict.h"
#include "core/stats/experiments/effect_tests.h"
#include "core/study/trials/trial_factor.h"

#include <QJsonArray>
#include <QJsonObject>

namespace covaria::present {

/// "A", "A × B" or "A²". It is the same in every language.
QString effectName(const study::TrialFactors& factors, const experiments::Effect& effect);
QStringList effectNames(const study::TrialFactors& factors, const std::vector<experiments::Effect>& effects);

/// The same, and that it may as well be an alias, unless it is credited.
QString chainName(const study::TrialFactors& factors, const experiments::EffectTest& test);

/// In quotes, as a list.
QString factorNames(const study::TrialFactors& factors, const Indices& chosen);

/// "10 to 20 bar", or the levels.
QString rangeText(const study::TrialFactor& factor);

/// "4.1 mm (95% interval: 3.0 to 5.2)", without the interval if it has none.
QString amountWithInterval(const drivers::IntervalEstimate& amount, const QString& unit);

/// The same, as "a rise of…" or "a fall of…".
QString changeWithInterval(const drivers::IntervalEstimate& change, const QString& unit);

QJsonObject trialFactorJson(const study::TrialFactor& factor);

/// Of each effect that has aliases: it, and then those. The table has no rows if none has.
ResultTable aliasTable(const study::TrialFactors& factors,
                       const std::vector<std::vector<experiments::Effect>>& chains);
QJsonArray aliasesJson(const study::TrialFactors& factors,
                       const std::vector<std::vector<experiments::Effect>>& chains);

template <typename Tests>
std::vector<std::vector<experiments::Effect>> aliasChainsOf(const Tests& tests) {
    return without(mapped(tests,
                          [](const auto& test) {
                              return concatenated<experiments::Effect>({{test.effect}, test.aliases});
                          }),
                   [](const auto& chain) { return chain.size() < 2; });
}

/// Empty if the blocks hide nothing.
QString confoundedSentence(const study::TrialFactors& factors,
                           const std::vector<experiments::Effect>& confounded);

}  // namespace covaria::present
