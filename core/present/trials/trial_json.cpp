#include "core/present/trials/trial_json.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/present/data_notes.h"
#include "core/present/findings/verdict_json.h"
#include "core/present/row_sentences.h"
#include "core/present/trials/trial_sentences.h"
#include "core/present/trials/trial_words.h"
#include "core/text/json.h"

#include <cmath>

namespace covaria::present {

namespace {

using experiments::EffectTest;

/// What turns a factor's change over its range into its effect for one standard deviation, which is how the
/// verdicts on observed rows give it.
double shareOfRange(const study::TrialReading& reading, Index f) {
    const double deviation = columnScales(reading.trial.layout.settings.col(f)).deviations[0];
    return reading.factors[f].levels.size() == 2 ? deviation : std::min(deviation, 1.0) / 2;
}

/// A category of two levels goes by the one that its effect leads to.
QString labelOfFactor(const study::TrialFactor& factor) {
    return factor.levels.size() == 2 ? factor.name + u'=' + factor.levels[1] : factor.name;
}

QJsonObject factorVerdictJson(const study::TrialReading& reading, Index f) {
    const study::FactorVerdict& verdict = reading.verdicts[f];
    const drivers::IntervalEstimate effect = verdict.change.times(shareOfRange(reading, f));
    const QString key = verdictKeys()[static_cast<int>(verdict.verdict)];
    QJsonObject json{{"column", labelOfFactor(reading.factors[f])},
                     {"source", reading.factors[f].name},
                     {"verdict", key},
                     {"role", key},
                     {"effect", effect.value},
                     {"interval", intervalJson(effect)},
                     {"size", verdict.size * shareOfRange(reading, f)},
                     {"difference", verdict.change.value},
                     {"difference_interval", intervalJson(verdict.change)},
                     {"stability", 1 - verdict.pValue / 2},
                     {"p_value", verdict.pValue},
                     {"delay", 0}};
    if (verdict.verdict == drivers::Verdict::Driver) {
        json["strength"] = verdict.clear ? "clear" : "probable";
    } else if (verdict.verdict == drivers::Verdict::CannotTell) {
        json["doubt"] = reasonKeys()[static_cast<int>(verdict.reason)];
        json["not_ruled_out"] = std::isfinite(effect.margin) ? effect.reach() : QJsonValue();
    }
    if (!verdict.partners.empty()) {
        json["depends_on"] =
            jsonArray(verdict.partners, [&](Index g) { return labelOfFactor(reading.factors[g]); });
    }
    return json;
}

QJsonObject effectTestJson(const study::TrialReading& reading, const EffectTest& test) {
    return {{"term", effectName(reading.factors, test.effect)},
            {"factors", jsonArray(test.effect, [&](Index f) { return reading.factors[f].name; })},
            {"effect", test.change.value},
            {"interval", intervalJson(test.change)},
            {"p_value", test.pValue},
            {"familywise_p_value", test.familywisePValue},
            {"strength", QStringList{"none", "hint", "probable", "clear"}[static_cast<int>(test.strength)]},
            {"ties", QJsonArray::fromStringList(effectNames(reading.factors, test.ties))},
            {"whole_plot", test.stratum > 0}};
}

QJsonObject trialDesignJson(const TrialPage& page) {
    const study::TrialReading& reading = page.reading;
    const experiments::Layout& layout = reading.trial.layout;
    const experiments::LackOfFit& lack = reading.lackOfFit;
    const auto runs = static_cast<double>(layout.runs());
    QJsonObject json{
        {"factors", jsonArray(reading.factors, trialFactorJson)},
        {"runs", runs},
        {"replicates", runs / static_cast<double>(
                                  experiments::groupCount(experiments::groupsOfRows(reading.trial.nominal)))},
        {"repeats", static_cast<double>(reading.design.y.size()) / runs},
        {"blocks", static_cast<double>(std::max<Index>(experiments::groupCount(layout.blocks), 1))},
        {"whole_plots", static_cast<double>(experiments::groupCount(layout.wholePlots))},
        {"mixture",
         jsonArray(reading.trial.mixture.components, [&](Index f) { return reading.factors[f].name; })},
        {"aliases", aliasesJson(reading.factors, aliasChainsOf(reading.tested.tests))},
        {"confounded", QJsonArray::fromStringList(effectNames(reading.factors, reading.tested.confounded))},
        {"effects", jsonArray(reading.testsBySize(),
                              [&](const EffectTest* test) { return effectTestJson(reading, *test); })},
        {"errors", jsonArray(reading.tested.errors, [](const experiments::ErrorEstimate& error) {
             return QJsonObject{
                 {"method", QStringList{"none", "residuals", "lenth"}[static_cast<int>(error.method)]},
                 {"deviation", error.deviation},
                 {"freedom", static_cast<double>(error.freedom)}};
         })}};
    if (!std::isnan(lack.pValue)) {
        json["lack_of_fit"] =
            QJsonObject{{"f", lack.statistic},
                        {"freedom", jsonNumbers(Indices{lack.freedom, lack.pureErrorFreedom})},
                        {"p_value", lack.pValue}};
    }
    if (const std::optional<experiments::StationaryPoint>& point = reading.stationaryPoint) {
        QJsonObject values;
        std::ranges::for_each(point->factors, [&](Index f) {
            values[reading.factors[f].name] = reading.factors[f].decoded(point->settings[f]);
        });
        json["stationary_point"] =
            QJsonObject{{"kind", QStringList{"minimum", "maximum", "saddle"}[static_cast<int>(point->kind)]},
                        {"inside", point->inside},
                        {"values", values}};
    }
    json["earlier_findings"] = jsonArray(page.confirmations, [](const study::Confirmation& one) {
        return QJsonObject{{"column", one.name},
                           {"outcome", QStringList{"confirmed", "reversed", "refuted", "unsettled", "new",
                                                   "cleared", "untried"}[static_cast<int>(one.outcome)]},
                           {"expected", one.expected.value},
                           {"measured", one.measured.value}};
    });
    return json;
}

/// Each run is predicted from the others. The effects were chosen on all of them, which flatters the model a
/// little.
void addTrialModelJson(const study::TrialReading& reading, const model::SavedModel& model,
                       QJsonObject& json) {
    const std::vector<double> errors = reading.model.leaveOneOutErrors();
    const std::vector<double> errorsOfMean =
        experiments::fitTrialModel(reading.trial.layout, reading.y, {}).leaveOneOutErrors();
    const std::vector<double> gains =
        mapped(firstIndices(reading.y.size()), [&](Index run) { return errorsOfMean[run] - errors[run]; });
    const double ratio = summarize(gains).mean / standardErrorOfMean(gains);
    const double ofMean = ratio > 0 && std::isfinite(ratio)
                              ? studentPValue(ratio, static_cast<double>(gains.size() - 1)) / 2
                              : 1;
    const double error = summarize(errors).mean;
    json["link"] = QString::fromUtf8(model.fit.family.linkName());
    json["intercept"] = model.fit.intercept;
    json["coefficients"] =
        jsonByName(model.terms.names(), [&](Index j) { return model.fit.coefficients[j]; });
    json["validation_mse"] = error;
    json["recommended"] = QJsonObject{{"method", model.method}, {"model", model.model}, {"delays", false}};
    json["results"] = QJsonArray{QJsonObject{{"method", model.method},
                                             {"model", model.model},
                                             {"mse", error},
                                             {"complexity", static_cast<double>(model.fit.complexity())},
                                             {"standard_error", standardErrorOfMean(errors)},
                                             {"p_value", 1},
                                             {"seconds", 0},
                                             {"tied", true}}};
    json["baseline"] = QJsonObject{{"mse", summarize(errorsOfMean).mean},
                                   {"standard_error", standardErrorOfMean(errorsOfMean)},
                                   {"p_value", ofMean},
                                   {"complexity", 0},
                                   {"tied", ofMean >= experiments::trialTestLevel}};
    json["predictable"] = ofMean < experiments::trialTestLevel;
    json["split"] = "leave-one-out";
    json["log_scale"] = false;
    json["max_delay"] = 0;
}

}  // namespace

QJsonObject trialJson(const TrialPage& page, const model::SavedModel& model,
                      const views::ExcelFormula& formula) {
    const study::TrialReading& reading = page.reading;
    const auto listOf = [&](const Indices& factors) {
        return jsonArray(factors, [&](Index f) { return factorVerdictJson(reading, f); });
    };
    QJsonObject json{
        {"trial", trialDesignJson(page)},
        {"response", model.response},
        {"rows", static_cast<double>(reading.design.y.size())},
        {"drivers", listOf(reading.factorsWith(drivers::Verdict::Driver))},
        {"hints", listOf(without(reading.factorsWith(drivers::Verdict::CannotTell),
                                 [&](Index f) { return !reading.verdicts[f].hint; }))},
        {"verdicts", listOf(ascendingOrder(std::ssize(reading.factors),
                                           [&](Index f) { return reading.columns.factors[f]; }))},
        {"spread_drivers",
         jsonArray(
             without(reading.spreadEffects, [](const EffectTest& test) { return test.effect.size() > 1; }),
             [&](const EffectTest& test) {
                 const study::TrialFactor& factor = reading.factors[test.effect[0]];
                 return QJsonObject{{"column", labelOfFactor(factor)},
                                    {"source", factor.name},
                                    {"verdict", "driver"},
                                    {"effect", test.change.value * shareOfRange(reading, test.effect[0])},
                                    {"p_value", test.pValue}};
             })},
        {"false_rate", experiments::trialTestLevel},
        {"worthwhile_effect", reading.relevantChange / 2},
        {"derived_terms_tried", 0},
        {"findings",
         QJsonArray::fromStringList(QStringList(trialHeadline(reading)) + trialEffectSentences(reading) +
                                    confirmationSentences(reading, page.confirmations))},
        {"next_steps", QJsonArray::fromStringList(trialNextSteps(reading))}};
    for (const char* key : {"reactions", "upstream", "companions", "consequences", "damaged_records",
                            "hidden_groups", "subregressions", "failures"}) {
        json[key] = QJsonArray();
    }
    json["formula"] = formula.text.isEmpty() ? QJsonValue() : formula.text;
    json["formula_row"] = formula.text.isEmpty() ? QJsonValue() : formula.row;
    json["no_formula"] = formula.text.isEmpty() ? formula.obstacle : QJsonValue();
    addTrialModelJson(reading, model, json);
    addRowsJson({reading.table, {}, {}, {rows::unorderedRows(reading.table)}}, json);
    json["gaps"] = imputationJson({});
    return json;
}

FindingsSummary summaryOfTrial(const study::TrialReading& reading) {
    FindingsSummary summary;
    for (Index f = 0; const study::FactorVerdict& verdict : reading.verdicts) {
        summary.columns[labelOfFactor(reading.factors[f])] = {
            .verdict = verdict.verdict,
            .reason = verdict.reason,
            .clearEffect =
                verdict.change.excludesZero() ? verdict.change.value * shareOfRange(reading, f) : 0,
            .straight = verdict.partners.empty() && !verdict.curved,
            .hasDirection =
                reading.factors[f].levels.size() <= 2 && std::abs(verdict.change.value) >= verdict.size};
        ++f;
    }
    for (const Index f : reading.factorsWith(drivers::Verdict::Driver)) {
        summary.drivers << labelOfFactor(reading.factors[f]);
        summary.sourcesOfDrivers << reading.factors[f].name;
    }
    return summary;
}

}  // namespace covaria::present
