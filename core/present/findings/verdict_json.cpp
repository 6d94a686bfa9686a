#include "core/present/findings/verdict_json.h"

#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/present/findings/grade_views.h"
#include "core/present/findings/role_sentences.h"
#include "core/present/findings/spread_findings.h"
#include "core/stats/drivers/calibration.h"
#include "core/text/json.h"

#include <QJsonArray>

#include <algorithm>

namespace covaria::present {
namespace {

QJsonArray impulseJson(const delays::ImpulseResponse& impulse) {
    QJsonArray spans;
    for (Index k = 0; k < std::ssize(impulse.spans); ++k) {
        spans.append(QJsonObject{{"from", static_cast<double>(impulse.spans[k].from)},
                                 {"to", static_cast<double>(impulse.spans[k].to)},
                                 {"effect", impulse.effects[k].value},
                                 {"interval", intervalJson(impulse.effects[k])}});
    }
    return spans;
}

QString roleKeyOf(const Verdicts& verdicts, Index term) {
    const drivers::Reason reason = verdicts[term].reason;
    if (reason == drivers::Reason::Upstream) {
        return "upstream";
    }
    if (reason == drivers::Reason::Reaction || reason == drivers::Reason::Consequence) {
        return "consequence";
    }
    const bool standsIn =
        verdicts.leaders[term] >= 0 && verdicts[term].verdict == drivers::Verdict::CannotTell;
    return reason == drivers::Reason::Companion || standsIn
               ? "companion"
               : verdictKeys()[static_cast<int>(verdicts[term].verdict)];
}

QJsonArray damagesJson(const Verdicts& verdicts) {
    return jsonArray(verdicts.result.damages, [&](const roles::Damage& damage) {
        return QJsonObject{
            {"column", verdicts.label(damage.term)},
            {"kind", QStringList{"saturated", "selective_gaps", "held",
                                 "interpolated"}[static_cast<int>(damage.kind)]},
            {"share", damage.share},
            {"estimated_from", jsonArray(damage.neighbours, [&](Index j) { return verdicts.label(j); })}};
    });
}

void addDerivation(const Verdicts& verdicts, Index term, QJsonObject& json) {
    const study::DerivedTerm* derived = verdicts.derived(term);
    const Column& column = verdicts.columnOf(term);
    if (derived == nullptr) {
        return;
    }
    json["term"] = column.name;
    json["term_kind"] = QStringList{
        "since_change",    "since_flag", "since_start", "size_of_change", "moving_deviation", "empty_cell",
        "level_in_period", "phase",      "lag"}[static_cast<int>(derived->kind)];
    if (column.derivation) {
        json["formula"] = column.derivation->formula;
    } else {
        json["phase"] = column.lineage.join->traces.phases[traceSummaryOf(column)->phase];
    }
    if (derived->kind == study::DerivedTerm::Kind::LevelInPeriod) {
        json["column"] = QString(verdicts.origin(term) + u'=' + derived->value);
        json["level"] = derived->value;
        json["period"] = QJsonArray{derived->from, derived->to};
    }
}

QJsonObject verdictJson(const Verdicts& verdicts, Index term) {
    const drivers::TermVerdict& verdict = verdicts[term];
    QJsonObject json{{"column", verdicts.label(term)},
                     {"source", verdicts.origin(term)},
                     {"verdict", verdictKeys()[static_cast<int>(verdict.verdict)]},
                     {"effect", verdict.effect.value},
                     {"interval", intervalJson(verdict.effect)},
                     {"size", verdict.size},
                     {"stability", normalCdf(verdict.zScore)},
                     {"p_value", drivers::pValueOfZ(verdict.zScore)}};
    const auto addNames = [&](const char* key, const Indices& others) {
        const QJsonArray names = jsonArray(others, [&](Index j) { return verdicts.label(j); });
        if (!names.isEmpty()) {
            json[key] = names;
        }
    };
    json["role"] = roleKeyOf(verdicts, term);
    addDerivation(verdicts, term, json);
    addNames("through", pathsFrom(verdicts, term));
    if (const auto follower = std::ranges::find(verdicts.result.followers, term, &roles::Follower::term);
        follower != verdicts.result.followers.end() && follower->role == drivers::Reason::Companion) {
        addNames("follows", follower->witnesses);
    }
    if (verdict.verdict == drivers::Verdict::Driver) {
        json["robustness_value"] = robustnessOf(verdicts, term);
    }
    addNames("copies", verdict.copies);
    addNames("rivals", verdict.alternatives);
    addNames("depends_on", verdict.moderators);
    if (verdict.verdict == drivers::Verdict::CannotTell) {
        json["doubt"] = reasonKeys()[static_cast<int>(verdict.reason)];
        json["not_ruled_out"] = std::isfinite(verdict.reach()) ? verdict.reach() : QJsonValue();
    }
    if (const drivers::Steadiness& steadiness = verdict.steadiness; steadiness.reruns > 0) {
        json["steadiness"] = QJsonObject{{"reruns", static_cast<double>(steadiness.reruns)},
                                         {"named", static_cast<double>(steadiness.named)},
                                         {"reversed", static_cast<double>(steadiness.reversed)},
                                         {"cleared", static_cast<double>(steadiness.cleared)}};
    }
    if (verdict.longRun) {
        json["long_run_effect"] = verdict.longRun->value;
        json["long_run_interval"] = intervalJson(*verdict.longRun);
    }
    const delays::Timing& timing = verdicts.timing(term);
    json["delay"] = static_cast<double>(timing.delay.typical);
    if (timing.delay.latest > 0) {
        json["delay_interval"] = jsonNumbers(Indices{timing.delay.earliest, timing.delay.latest});
        json["delay_seconds"] = json["delay"].toDouble() * verdicts.data.past.sampling.seconds;
    }
    if (!timing.impulse.spans.empty()) {
        json["course"] = impulseJson(timing.impulse);
    }
    if (timing.reaction.after > 0) {
        json["reacts_after"] = static_cast<double>(timing.reaction.after);
    }
    if (verdicts.markOf(term) != ProcessRole::None) {
        json["mark"] = markKey(verdicts.markOf(term));
    }
    if (const study::Subject& subject = verdicts.about(term); subject.kind == study::Subject::Kind::Level) {
        json["level"] = subject.levels.first();
        json["stands_out"] = subject.standsOut;
        json["difference"] = verdict.effect.value / verdicts.result.deviations[term];
        json["difference_interval"] =
            intervalJson(verdict.effect.times(1 / verdicts.result.deviations[term]));
    }
    addNames("levels", verdicts.levelsOf(term, true));
    if (verdict.threshold) {
        json["threshold"] = verdict.threshold->at;
    }
    if (verdict.copyOf >= 0) {
        json["copy_of"] = verdicts.label(verdict.copyOf);
    } else if (verdicts.leaders[term] >= 0) {
        json["stand_in_for"] = verdicts.label(verdicts.leaders[term]);
    }
    return json;
}

}  // namespace

QJsonValue intervalJson(const drivers::IntervalEstimate& effect) {
    return std::isfinite(effect.margin) ? QJsonArray{effect.lower(), effect.upper()} : QJsonValue();
}

QStringList verdictKeys() {
    return {"driver", "cannot_tell", "no_effect"};
}

QStringList reasonKeys() {
    return {"",         "few_rows",    "few_lots",  "slow",     "tangled",  "reversal", "passing", "reaction",
            "unsteady", "consequence", "companion", "feedback", "upstream", "damaged",  "masked"};
}

void addVerdictsJson(const Verdicts& verdicts, QJsonObject& json) {
    const auto listOf = [&](const Indices& terms) {
        return jsonArray(terms, [&](Index term) { return verdictJson(verdicts, term); });
    };
    json["drivers"] = listOf(verdicts.drivers);
    json["hints"] = listOf(verdicts.hints);
    json["reactions"] = listOf(verdicts.withReason(drivers::Reason::Reaction));
    json["upstream"] = listOf(verdicts.result.upstream);
    json["spread_drivers"] = spreadDriversJson(verdicts);
    json["derived_terms_tried"] = static_cast<double>(verdicts.result.derivedTermsTried);
    json["companions"] = listOf(verdicts.companions());
    json["consequences"] = listOf(verdicts.withReason(drivers::Reason::Consequence));
    json["damaged_records"] = damagesJson(verdicts);
    json["hidden_groups"] = hiddenGroupsJson(verdicts);
    if (verdicts.result.gradeTerm >= 0 && !verdicts.result.hasHiddenGrades()) {
        json["within"] = verdicts.label(verdicts.result.gradeTerm);
    }
    json["verdicts"] = listOf(verdicts.all(true));
    json["false_rate"] = verdicts.result.familywiseErrorRate;
    json["worthwhile_effect"] = verdicts.result.test.thresholds.minimumRelevantEffect;
}

}  // namespace covaria::present
