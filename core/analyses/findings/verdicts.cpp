#include "core/analyses/findings/verdicts.h"

#include "core/analyses/findings/settings_first.h"
#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/model/json_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"
#include "core/views/yes_no.h"

#include <QJsonArray>

namespace covaria {
namespace {

/// By its sub-regression, or else by a strong correlation.
Indices leadersOf(const Verdicts& verdicts, const Matrix& x) {
    Indices leaders(x.cols(), -1);
    Vector strengths = Vector::Zero(x.cols());
    for (const Index driver : verdicts.drivers) {
        const Vector correlations = correlationsWith(x, verdicts.deviations, x.col(driver)).cwiseAbs();
        for (Index j = 0; j < x.cols(); ++j) {
            const SubRegression* equation = verdicts.equationOf(j);
            const bool explained =
                equation != nullptr && std::ranges::count(equation->predictors, driver) > 0;
            const bool oneCategory = &verdicts.columnOf(j) == &verdicts.columnOf(driver);
            if (!oneCategory && verdicts[j].verdict != Verdict::Driver &&
                correlations[j] > std::max(strengths[j], explained ? 0.4 : 0.75)) {
                strengths[j] = correlations[j];
                leaders[j] = driver;
            }
        }
    }
    for (Index j = 0; j < x.cols(); ++j) {
        if (const Index echoed = verdicts.timings[j].echoOf; echoed >= 0 &&
                                                             verdicts[echoed].verdict == Verdict::Driver &&
                                                             verdicts[j].verdict != Verdict::Driver) {
            leaders[j] = echoed;
        }
        if (verdicts[j].copyOf >= 0 || verdicts[j].hint || verdicts[j].reason == Reason::Reaction) {
            leaders[j] = -1;
        }
    }
    return leaders;
}

QJsonValue intervalJson(const IntervalEstimate& effect) {
    return std::isfinite(effect.margin) ? QJsonArray{effect.lower(), effect.upper()} : QJsonValue();
}

QJsonArray impulseJson(const ImpulseResponse& impulse) {
    QJsonArray spans;
    for (Index k = 0; k < std::ssize(impulse.spans); ++k) {
        spans.append(QJsonObject{{"from", static_cast<double>(impulse.spans[k].from)},
                                 {"to", static_cast<double>(impulse.spans[k].to)},
                                 {"effect", impulse.effects[k].value},
                                 {"interval", intervalJson(impulse.effects[k])}});
    }
    return spans;
}

QJsonObject verdictJson(const Verdicts& verdicts, Index term) {
    const ColumnVerdict& verdict = verdicts[term];
    const std::vector<Term>& terms = verdicts.regression.design.terms;
    QJsonObject json{
        {"column", terms[term].name},
        {"verdict", QStringList{"driver", "cannot_tell", "no_effect"}[static_cast<int>(verdict.verdict)]},
        {"effect", verdict.effect.value},
        {"interval", intervalJson(verdict.effect)},
        {"size", verdict.size},
        {"stability", normalCdf(verdict.zScore)},
        {"p_value", 2 * normalCdf(-verdict.zScore)}};
    const auto addNames = [&](const char* key, const Indices& others) {
        QJsonArray names;
        std::ranges::for_each(others, [&](Index j) { names.append(terms[j].name); });
        if (!names.isEmpty()) {
            json[key] = names;
        }
    };
    addNames("copies", verdict.copies);
    addNames("rivals", verdict.alternatives);
    addNames("depends_on", verdict.moderators);
    if (verdict.verdict == Verdict::CannotTell) {
        json["doubt"] = QStringList{"",        "few_rows", "few_lots", "slow",
                                    "tangled", "reversal", "passing",  "reaction"}[static_cast<int>(
            verdict.reason)];
        json["not_ruled_out"] = std::isfinite(verdict.reach()) ? verdict.reach() : QJsonValue();
    }
    if (verdict.longRun) {
        json["long_run_effect"] = verdict.longRun->value;
        json["long_run_interval"] = intervalJson(*verdict.longRun);
    }
    const Timing& timing = verdicts.timings[term];
    json["delay"] = static_cast<double>(timing.delay.typical);
    if (timing.delay.latest > 0) {
        json["delay_interval"] = jsonNumbers(Indices{timing.delay.earliest, timing.delay.latest});
        json["delay_seconds"] = json["delay"].toDouble() * verdicts.regression.delays.sampling().seconds;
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
    if (verdict.threshold) {
        json["threshold"] = verdict.threshold->at;
    }
    if (verdict.copyOf >= 0) {
        json["copy_of"] = terms[verdict.copyOf].name;
    } else if (verdicts.leaders[term] >= 0) {
        json["stand_in_for"] = terms[verdicts.leaders[term]].name;
    }
    return json;
}

}  // namespace

Verdicts::Verdicts(const Regression& analysed, const Matrix& x, double rate, const RunContext& context)
    : regression(analysed), familywiseErrorRate(rate), link(naturalLink(analysed.design.y)),
      deviations(columnScales(x).deviations), timings(x.cols()) {
    const Design& design = analysed.design;
    const RowDependence dependence = design.dependence.of(firstIndices(x.rows()));
    const DriverOptions options{link, rate, &design.x,
                                analysed.request.depth == Depth::Glance ? 2 : DriverOptions().mostRounds};
    if (analysed.delays.searched()) {
        TimedDriverTest timed =
            testDelayedDrivers(x, design.y, dependence, analysed.delays.history(), options, context);
        test = std::move(timed.test);
        timings = std::move(timed.timings);
        period = timed.period;
    } else {
        test = testDrivers(x, design.y, dependence, options, context);
    }
    nameSettingsBeforeCopies(*this, x);
    drivers = test.drivers();
    hints = test.hints();
    leaders = leadersOf(*this, x);
}

void Verdicts::takeEquations(std::vector<SubRegression> subRegressions, const Matrix& x) {
    equations = std::move(subRegressions);
    leaders = leadersOf(*this, x);
}

bool Verdicts::hasDirection(Index term) const {
    const ColumnVerdict& verdict = test.columns[term];
    // Where a curve or a partner proved the driver, its mean effect may well be either way.
    const bool straight = verdict.curve.at.empty() && verdict.moderators.empty();
    return !verdict.actsBothWays() && (straight || std::abs(verdict.effect.value) > verdict.effect.margin);
}

QString Verdicts::subject() const {
    const Column& response = regression.response;
    return link == Link::Logit
               ? Tr::tr("The chance that %1 is %2").arg(quoted(response.name), className(response, 1))
               : quoted(response.name);
}

QString Verdicts::unitOfEffects() const {
    return link == Link::Logit ? Tr::tr("probability") : regression.response.unit;
}

Indices Verdicts::reactions() const {
    Indices terms = firstIndices(deviations.size());
    std::erase_if(terms, [&](Index j) { return test.columns[j].reason != Reason::Reaction; });
    return terms;
}

bool Verdicts::findsDelays() const {
    return std::ranges::any_of(firstIndices(deviations.size()), [&](Index j) {
        return test.columns[j].proven && timings[j].delay.latest > 0;
    });
}

Indices mainOnes(Indices terms) {
    terms.resize(std::min<std::size_t>(terms.size(), 6));
    return terms;
}

const Column& Verdicts::columnOf(Index term) const {
    return regression.request.table.columns[regression.design.terms[term].column];
}

QString Verdicts::name(Index term) const {
    return quoted(regression.design.terms[term].name);
}

QString Verdicts::names(const Indices& terms, Index most) const {
    return formatList(quotedNames(regression.design.names(), terms), most);
}

QString Verdicts::stepText(Index term) const {
    return withUnit(formatNumber(deviations[term], 3), columnOf(term).unit);
}

bool Verdicts::isFlag(Index term) const {
    return regression.design.terms[term].level || columnOf(term).kind == ColumnKind::Boolean;
}

const SubRegression* Verdicts::equationOf(Index term) const {
    const auto found = std::ranges::lower_bound(equations, term, {}, &SubRegression::response);
    return found == equations.end() || found->response != term ? nullptr : &*found;
}

QJsonObject verdictsJson(const Verdicts& verdicts) {
    const auto listOf = [&](const Indices& terms) {
        QJsonArray list;
        std::ranges::for_each(terms, [&](Index term) { list.append(verdictJson(verdicts, term)); });
        return list;
    };
    return {{"drivers", listOf(verdicts.drivers)},
            {"hints", listOf(verdicts.hints)},
            {"reactions", listOf(verdicts.reactions())},
            {"verdicts", listOf(firstIndices(verdicts.deviations.size()))},
            {"false_rate", verdicts.familywiseErrorRate},
            {"worthwhile_effect", verdicts.test.minimumRelevantEffect}};
}

}  // namespace covaria
