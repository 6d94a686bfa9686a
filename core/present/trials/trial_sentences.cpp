#include "core/present/trials/trial_sentences.h"

#include "core/present/trials/trial_plots.h"
#include "core/present/trials/trial_words.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <array>
#include <cmath>
#include <map>

namespace covaria::present {

namespace {

using experiments::EffectTest;
using study::TrialReading;

constexpr std::size_t mostEffectSentences = 8;

/// A lack of fit is only a warning, and one of several, so it takes more than the usual evidence.
constexpr double lackOfFitLevel = 0.01;

QString responseOf(const TrialReading& reading) {
    const Response& response = reading.design.response;
    return response.isBinary()
               ? Tr::tr("the share of %1 that is %2").arg(quoted(response.name), quoted(response.classes[1]))
               : quoted(response.name);
}

QString rowNumbersText(const TrialReading& reading, Indices rows) {
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return formatList(
        mapped<QList>(rows, [&](Index row) { return formatCount(reading.table.sourceRows[row]); }));
}

/// The two coded settings that a factor's effect is told between.
std::array<double, 2> endsOf(const TrialReading& reading, Index f) {
    const study::TrialFactor& factor = reading.factors[f];
    const EffectTest* main = reading.tested.mainEffectOf(f);
    const std::pair<Index, Index> levels = main ? main->extremes : std::pair<Index, Index>(0, 1);
    return factor.isCategory()
               ? std::array{static_cast<double>(levels.first), static_cast<double>(levels.second)}
               : std::array{factor.coded(factor.low), factor.coded(factor.high)};
}

QString settingText(const study::TrialFactor& factor, double setting) {
    return factor.isCategory() ? quoted(factor.text(setting))
                               : withUnit(factor.text(factor.decoded(setting)), factor.unit);
}

QString mainEffectSentence(const TrialReading& reading, const EffectTest& test) {
    const study::TrialFactor& factor = reading.factors[test.effect[0]];
    const std::array ends = endsOf(reading, test.effect[0]);
    const QString pattern = reading.trial.mixture.holds(test.effect[0])
                                ? Tr::tr("Taking %1 from %2 to %3, at the expense of the other components, "
                                         "gives %4, judging by the slope at the central blend.")
                                : Tr::tr("Taking %1 from %2 to %3 gives, on average, %4.");
    return pattern.arg(quoted(factor.name), settingText(factor, ends[0]), settingText(factor, ends[1]),
                       changeWithInterval(test.change, reading.design.response.unit));
}

QString interactionSentence(const TrialReading& reading, const EffectTest& test) {
    // An amount's effect reads best, at each setting of the other factor.
    const bool swaps =
        std::pair(!reading.factors[test.effect[1]].isCategory(), reading.verdicts[test.effect[1]].size) >
        std::pair(!reading.factors[test.effect[0]].isCategory(), reading.verdicts[test.effect[0]].size);
    const Index f = test.effect[swaps ? 1 : 0];
    const Index g = test.effect[swaps ? 0 : 1];
    if (reading.trial.mixture.holds(f) && reading.trial.mixture.holds(g)) {
        return (test.change.value > 0 ? Tr::tr("Blends of %1 give a higher response than the two components' "
                                               "separate effects would predict.")
                                      : Tr::tr("Blends of %1 give a lower response than the two components' "
                                               "separate effects would predict."))
            .arg(factorNames(reading.factors, test.effect));
    }
    const study::TrialFactor& other = reading.factors[g];
    std::map<double, double> settingOfEffect;
    for (const double setting : other.isCategory()
                                    ? toStdVector(Vector::LinSpaced(other.levels.size(), 0, other.high))
                                    : std::vector{-1.0, 1.0}) {
        const std::array ends = endsOf(reading, f);
        const Vector heights = meansAt(reading, {f, g}, Matrix{{ends[0], setting}, {ends[1], setting}});
        settingOfEffect[heights[1] - heights[0]] = setting;
    }
    const auto at = [&](const std::pair<const double, double>& one) {
        return Tr::tr("%1 at %2")
            .arg(withUnit(formatRounded(one.first, test.change.margin), reading.design.response.unit),
                 settingText(other, one.second));
    };
    return Tr::tr("The effect of %1 depends on %2: it is %3, and %4.")
        .arg(quoted(reading.factors[f].name), quoted(other.name), at(*settingOfEffect.begin()),
             at(*settingOfEffect.rbegin()));
}

QString curvatureAmount(const TrialReading& reading, const EffectTest& test) {
    const QString amount =
        amountWithInterval(test.change.times(test.change.value < 0 ? -1 : 1), reading.design.response.unit);
    return (test.change.value < 0 ? Tr::tr("the middle lies %1 above the straight line between the ends")
                                  : Tr::tr("the middle lies %1 below the straight line between the ends"))
        .arg(amount);
}

QString sentenceOnEffect(const TrialReading& reading, const EffectTest& test) {
    QString sentence;
    if (experiments::isSquare(test.effect)) {
        sentence = Tr::tr("The effect of %1 is curved: %2.")
                       .arg(quoted(reading.factors[test.effect[0]].name), curvatureAmount(reading, test));
    } else {
        sentence =
            test.effect.size() == 1 ? mainEffectSentence(reading, test) : interactionSentence(reading, test);
    }
    return test.strength == EffectTest::Strength::Clear
               ? sentence
               : sentence + u' ' + Tr::tr("This is probable, but not certain.");
}

QString stationarySentence(const TrialReading& reading) {
    using Kind = experiments::StationaryPoint::Kind;
    const std::optional<experiments::StationaryPoint>& point = reading.stationaryPoint;
    if (!point) {
        return {};
    }
    if (point->kind == Kind::Saddle || !point->inside) {
        return Tr::tr("The fitted surface has no maximum or minimum inside the ranges that were tried, so "
                      "the best settings lie on the edge of those ranges. What-if finds these settings.");
    }
    const QString where = formatList(mapped<QList>(point->factors, [&](Index f) {
        return Tr::tr("%1 at %2")
            .arg(quoted(reading.factors[f].name), settingText(reading.factors[f], point->settings[f]));
    }));
    return (point->kind == Kind::Maximum ? Tr::tr("The fitted surface has its maximum with %1.")
                                         : Tr::tr("The fitted surface has its minimum with %1."))
        .arg(where);
}

QString aliasWarning(const TrialReading& reading, const EffectTest& test) {
    const study::TrialFactors& factors = reading.factors;
    const QString name = quoted(effectName(factors, test.effect));
    const std::vector<experiments::Effect> tied =
        concatenated<experiments::Effect>({{test.effect}, test.ties});
    if (!test.ties.empty() && std::ranges::all_of(tied, experiments::isSquare)) {
        return Tr::tr("The centre points show curvature: %1. They cannot tell which factor causes the "
                      "curvature, so do not rely on predictions between the low and the high settings.")
            .arg(curvatureAmount(reading, test));
    }
    if (!test.ties.empty()) {
        return Tr::tr("One of %1 has an effect of %2. These terms are aliases: the runs cannot tell them "
                      "apart, so the effect is not attributed to any one of them.")
            .arg(formatNames(effectNames(factors, tied)),
                 amountWithInterval({std::abs(test.change.value), test.change.margin},
                                    reading.design.response.unit));
    }
    const std::vector<experiments::Effect> rivals =
        without(test.aliases, [&](const experiments::Effect& alias) {
            return test.effect.size() == 1 && std::ranges::any_of(alias, [&](Index f) {
                       return reading.verdicts[f].verdict != drivers::Verdict::Driver;
                   });
        });
    if (rivals.empty()) {
        return {};
    }
    return (test.effect.size() == 1
                ? Tr::tr("%1 is an alias of %2, whose factors both have an effect. Its apparent effect may "
                         "really be that interaction.")
                : Tr::tr("%1 is an alias of %2. The effect is attributed to the first because its own "
                         "factors have effects. This is likely but not proven."))
        .arg(name, formatNames(effectNames(factors, rivals), 3));
}

QStringList sheetWarnings(const TrialReading& reading) {
    QStringList warnings;
    if (const Index count = std::ssize(reading.unfinishedRows); count > 0) {
        warnings << Tr::tr("%Ln {run lacks|runs lack} a result or a setting, and {is|are} left out: "
                           "{row|rows} %1. The others are analysed, with less precision than was planned.",
                           nullptr, count)
                        .arg(rowNumbersText(reading, reading.unfinishedRows));
    }
    for (const study::MissedSetting& slip : reading.mistypedSettings) {
        warnings << Tr::tr("In row %1, %2 is %3, far from all its other settings. That run is left out. "
                           "Correct the cell if it was mistyped.")
                        .arg(rowNumbersText(reading, {slip.row}), quoted(reading.factors[slip.factor].name),
                             formatNumber(slip.value));
    }
    if (reading.absentRuns > 0) {
        warnings << Tr::tr("Judging by the standard order numbers, %Ln planned {run is|runs are} missing "
                           "from the sheet. The others are analysed, with less precision than was planned.",
                           nullptr, reading.absentRuns);
    }
    if (const Index count = std::ssize(reading.missedSettings); count > 0) {
        const study::MissedSetting& first =
            *std::ranges::min_element(reading.missedSettings, {}, &study::MissedSetting::row);
        const study::TrialFactor& factor = reading.factors[first.factor];
        warnings << Tr::tr("%Ln {setting differs|settings differ} from the levels of the other runs. In row "
                           "%1, %2 is %3 rather than %4. The analysis uses the values as they were recorded.",
                           nullptr, count)
                        .arg(rowNumbersText(reading, {first.row}), quoted(factor.name),
                             factor.text(first.value), factor.text(first.meant));
    }
    if (const Index count = std::ssize(reading.columns.results); count > 0) {
        warnings
            << Tr::tr(
                   "%1 {does|do} not follow the plan, so {it is|they are} treated as {another result|other "
                   "results} and left out. To use such a column as a factor, mark it as set by the plant.",
                   nullptr, count)
                   .arg(formatNames(reading.table.namesOf(reading.columns.results)));
    }
    return warnings;
}

QString errorSentence(const experiments::ErrorEstimate& error, const QString& unit) {
    const QString noise = withUnit(formatNumber(error.deviation, 3), unit);
    switch (error.method) {
    case experiments::ErrorEstimate::Method::Residuals:
        return Tr::tr("The effects were judged by t tests. The noise has a standard deviation of %1, on %Ln "
                      "{degree|degrees} of freedom.",
                      nullptr, error.freedom)
            .arg(noise);
    case experiments::ErrorEstimate::Method::Lenth:
        return Tr::tr("Too few degrees of freedom are left to estimate the noise directly, so Lenth's method "
                      "estimated it from the smaller effects. The noise has a standard deviation of about "
                      "%1. If most effects are real, this estimate is too large and hides some of them.")
            .arg(noise);
    default:
        return Tr::tr(
            "No degrees of freedom are left to estimate the noise, so the effects could not be tested.");
    }
}

}  // namespace

QString trialHeadline(const TrialReading& reading) {
    const Indices all = reading.factorsWith(drivers::Verdict::Driver);
    const Indices clear = without(all, [&](Index f) { return !reading.verdicts[f].clear; });
    const Indices probable = without(all, [&](Index f) { return reading.verdicts[f].clear; });
    const QString response = responseOf(reading);
    if (all.empty()) {
        const bool judged =
            std::ranges::any_of(reading.tested.errors, [](const experiments::ErrorEstimate& error) {
                return error.method != experiments::ErrorEstimate::Method::None;
            });
        if (const Indices hints = without(reading.factorsWith(drivers::Verdict::CannotTell),
                                          [&](Index f) { return !reading.verdicts[f].hint; });
            !hints.empty()) {
            return Tr::tr("The trial does not prove any effect on %1. It hints at %2, but these runs cannot "
                          "settle that.")
                .arg(response, factorNames(reading.factors, hints));
        }
        return (judged ? Tr::tr("The trial does not show which factor, if any, acts on %1.")
                       : Tr::tr("The trial has too few runs to distinguish an effect on %1 from noise."))
            .arg(response);
    }
    if (clear.empty()) {
        return Tr::tr("No effect in this trial is certain, but %1 probably depends on %2.")
            .arg(response, factorNames(reading.factors, probable));
    }
    return (Tr::tr("The trial shows that %1 depends on %2.")
                .arg(response, factorNames(reading.factors, clear)) +
            u' ' +
            (probable.empty()
                 ? QString()
                 : Tr::tr("It probably depends on %1 too.").arg(factorNames(reading.factors, probable))))
        .trimmed();
}

QString designSentence(const TrialReading& reading) {
    const experiments::Layout& layout = reading.trial.layout;
    QStringList parts{Tr::tr("%Ln {run|runs}", nullptr, layout.runs()),
                      Tr::tr("%Ln {factor|factors}", nullptr, layout.settings.cols())};
    if (const Index blocks = experiments::groupCount(layout.blocks); blocks > 1) {
        parts << Tr::tr("%Ln {block|blocks}", nullptr, blocks);
    }
    if (reading.tested.errors.size() > 1) {
        parts << Tr::tr("%Ln whole {plot|plots}", nullptr, experiments::groupCount(layout.wholePlots));
    }
    QStringList sentences{
        Tr::tr("This table is read as a designed experiment, with %1.").arg(formatList(parts))};
    if (const Indices& components = reading.trial.mixture.components; !components.empty()) {
        sentences << Tr::tr("%1 form a mixture.").arg(factorNames(reading.factors, components));
    }
    if (const std::optional<Index> plots = reading.columns.wholePlot;
        plots && reading.tested.errors.size() > 1) {
        sentences
            << Tr::tr("The column %1 names the whole plots.").arg(quoted(reading.table.columns[*plots].name));
    }
    if (const Indices& numbered = reading.columns.numbered; !numbered.empty()) {
        sentences << Tr::tr(
                         "The numbers in %1 are treated as categories, so no curve is fitted through them.")
                         .arg(formatNames(reading.table.namesOf(numbered)));
    }
    return sentences.join(u' ');
}

QStringList trialEffectSentences(const TrialReading& reading) {
    std::vector<const EffectTest*> credited =
        without(reading.testsBySize(), [](const EffectTest* test) { return !test->isCredited(); });
    const Index untold = std::ssize(credited) - static_cast<Index>(mostEffectSentences);
    credited.resize(std::min(credited.size(), mostEffectSentences));
    QStringList sentences =
        mapped<QList>(credited, [&](const EffectTest* test) { return sentenceOnEffect(reading, *test); })
        << (untold > 0
                ? Tr::tr("%Ln smaller {effect is|effects are} in the table of the tests.", nullptr, untold)
                : QString())
        << stationarySentence(reading);
    for (const EffectTest& test : reading.spreadEffects) {
        const bool isSlope = test.effect.size() == 1 && !reading.factors[test.effect[0]].isCategory();
        const QString name = quoted(effectName(reading.factors, test.effect));
        sentences << (isSlope ? Tr::tr("From the low setting of %1 to its high one, the standard deviation "
                                       "within a run is multiplied by about %2.")
                                    .arg(name, formatNumber(std::exp(test.change.value), 2))
                              : Tr::tr("The variability within a run depends on %1.").arg(name));
    }
    if (const Indices idle = reading.factorsWith(drivers::Verdict::NoEffect); !idle.empty()) {
        sentences << Tr::tr("%1 {has|have} no effect worth having: over the {range|ranges} tried, any effect "
                            "is smaller than %2.",
                            nullptr, std::ssize(idle))
                         .arg(factorNames(reading.factors, idle),
                              withUnit(
                                  formatNumber(std::ranges::max(mapped(
                                                   idle, [&](Index f) { return reading.verdicts[f].reach; })),
                                               2),
                                  reading.design.response.unit));
    }
    if (const Indices open = reading.factorsWith(drivers::Verdict::CannotTell); !open.empty()) {
        sentences << Tr::tr("For %1, these runs can neither show an effect nor rule one out.")
                         .arg(factorNames(reading.factors, open));
    }
    sentences.removeAll(QString());
    return sentences;
}

QStringList trialWarnings(const TrialReading& reading) {
    QStringList warnings = sheetWarnings(reading);
    for (const EffectTest* test :
         without(reading.testsBySize(), [](const EffectTest* one) { return !one->isActive(); })) {
        warnings << aliasWarning(reading, *test);
    }
    if (reading.outlyingRun) {
        warnings << Tr::tr("The result in row %1 is an outlier: it lies far from what the other runs "
                           "predict. Check it, because one wrong result distorts every effect.")
                        .arg(rowNumbersText(reading, {reading.rowOfRun[*reading.outlyingRun]}));
    }
    if (reading.lackOfFit.pValue < lackOfFitLevel) {
        warnings << Tr::tr(
            "The model shows lack of fit: its residuals are larger than the variation between replicates. "
            "Something else affects the response, so treat the predictions with care.");
    }
    if (reading.tested.errors.size() > 1 &&
        reading.tested.errors.back().method == experiments::ErrorEstimate::Method::None) {
        warnings << Tr::tr("There are too few whole plots to test the hard-to-change factors. Add more whole "
                           "plots, and reset those factors for each one.");
    }
    warnings.removeAll(QString());
    return warnings;
}

QStringList trialMethodNotes(const TrialReading& reading) {
    const QString& unit = reading.design.response.unit;
    const std::vector<experiments::ErrorEstimate>& errors = reading.tested.errors;
    QStringList notes{errorSentence(errors.front(), unit)};
    if (errors.size() > 1) {
        notes << labelled(Tr::tr("Between whole plots"), errorSentence(errors.back(), unit));
    }
    notes << Tr::tr("A probable effect is significant at the 5% level when tested on its own. Among many "
                    "effects, chance alone often produces one such result. A clear effect stays significant "
                    "after a correction for the number of effects tested.");
    if (reading.tested.selected) {
        notes << Tr::tr("These runs cannot estimate all interactions together. An interaction was added to "
                        "the model only if one of its factors has an effect, and if it stood out among all "
                        "the interactions tried.");
    }
    if (const experiments::LackOfFit& test = reading.lackOfFit; !std::isnan(test.pValue)) {
        notes << Tr::tr("The test for lack of fit gives F = %1 on %2 and %3 degrees of freedom, and p = %4.")
                     .arg(formatNumber(test.statistic, 3), formatCount(test.freedom),
                          formatCount(test.pureErrorFreedom), formatNumber(test.pValue, 2));
    }
    return notes << confoundedSentence(reading.factors, reading.tested.confounded);
}

QStringList trialNextSteps(const TrialReading& reading) {
    const auto any = [&](const auto& test) { return std::ranges::any_of(reading.tested.tests, test); };
    QStringList steps;
    if (reading.factorsWith(drivers::Verdict::Driver).empty()) {
        steps << Tr::tr(
            "Do not change any setting on the basis of this trial. Repeat its runs, or try wider ranges.");
    } else {
        steps << Tr::tr("Use What-if to find the settings that meet your goal. Run the plant at those "
                        "settings, and compare before with after on the Capability page.");
    }
    if (any([](const EffectTest& test) { return test.isActive() && !test.isCredited(); })) {
        steps << Tr::tr("To tell the aliases apart, add runs to this sheet on the page Plan a trial, and ask "
                        "for interactions or curvature among the terms.");
    } else if (any([](const EffectTest& test) { return test.strength == EffectTest::Strength::Probable; })) {
        steps << Tr::tr("Before you rely on a probable effect, confirm it with a few more runs.");
    }
    return steps;
}

QStringList confirmationSentences(const TrialReading& reading,
                                  const std::vector<study::Confirmation>& confirmations) {
    using Outcome = study::Confirmation::Outcome;
    const QString& unit = reading.design.response.unit;
    QStringList sentences;
    const auto sayOfAll = [&](Outcome outcome, const QString& pattern) {
        const QStringList names = mapped<QList>(
            without(confirmations, [&](const study::Confirmation& one) { return one.outcome != outcome; }),
            &study::Confirmation::name);
        sentences << (names.isEmpty() ? QStringList() : QStringList(pattern.arg(formatNames(names))));
    };
    sayOfAll(Outcome::Confirmed, Tr::tr("The trial confirms the earlier findings on %1."));
    for (const study::Confirmation& one : confirmations) {
        const QString figures = Tr::tr("Over the range of this factor, the earlier findings predicted %1, "
                                       "and the trial measured %2.")
                                    .arg(changeWithInterval({one.expected.value, 0}, unit),
                                         changeWithInterval(one.measured, unit));
        if (one.outcome == Outcome::Refuted || one.outcome == Outcome::Reversed) {
            sentences << (Tr::tr("The trial refutes the earlier finding on %1.").arg(quoted(one.name)) +
                          u' ' +
                          (std::isnan(one.expected.value)
                               ? Tr::tr("Its effect goes in the opposite direction.")
                               : figures));
        } else if (one.outcome == Outcome::Confirmed && one.sizesDiffer()) {
            sentences << Tr::tr("%1 does have an effect, but of a different size than predicted.")
                                 .arg(quoted(one.name)) +
                             u' ' + figures;
        }
    }
    sayOfAll(Outcome::New,
             Tr::tr("The trial finds an effect of %1, which the earlier findings had not proven."));
    sayOfAll(Outcome::Cleared,
             Tr::tr("The trial rules out %1, which the earlier findings had left undecided."));
    sayOfAll(Outcome::Unsettled, Tr::tr("The trial is not precise enough to decide about %1."));
    sayOfAll(Outcome::Untried, Tr::tr("The trial did not vary %1."));
    return sentences;
}

}  // namespace covaria::present
