#include "core/analyses/findings/verdicts.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/views/sub_regressions.h"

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
        leaders[j] = verdicts[j].copyOf >= 0 || verdicts[j].hint ? -1 : leaders[j];
    }
    return leaders;
}

QJsonValue intervalJson(const Bounded& effect) {
    return std::isfinite(effect.margin) ? QJsonArray{effect.lower(), effect.upper()} : QJsonValue();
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
        {"stability", normalBelow(verdict.deviate)},
        {"p_value", 2 * normalBelow(-verdict.deviate)}};
    const auto addNames = [&](const char* key, const Indices& others) {
        QJsonArray names;
        std::ranges::for_each(others, [&](Index j) { names.append(terms[j].name); });
        if (!names.isEmpty()) {
            json[key] = names;
        }
    };
    addNames("copies", verdict.copies);
    addNames("rivals", verdict.rivals);
    addNames("depends_on", verdict.partners);
    if (verdict.verdict == Verdict::CannotTell) {
        json["doubt"] = QStringList{
            "", "few_rows", "few_lots", "slow", "tangled", "reversal"}[static_cast<int>(verdict.doubt)];
        json["not_ruled_out"] = std::isfinite(verdict.reach()) ? verdict.reach() : QJsonValue();
    }
    if (verdict.longRun) {
        json["long_run_effect"] = verdict.longRun->value;
        json["long_run_interval"] = intervalJson(*verdict.longRun);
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

Verdicts::Verdicts(const Regression& analysed, const Matrix& x, std::vector<SubRegression> subRegressions,
                   double rate, const RunContext& context)
    : regression(analysed), equations(std::move(subRegressions)), falseRate(rate),
      link(naturalLink(analysed.design.y)), deviations(columnScales(x).deviations),
      test(testDrivers(x, analysed.design.y, analysed.design.ties.of(firstIndices(x.rows())),
                       {link, rate, &analysed.design.x,
                        analysed.request.depth == Depth::Glance ? 2 : DriverOptions().mostRounds},
                       context)),
      drivers(test.drivers()), hints(test.hints()), leaders(leadersOf(*this, x)) {}

const Column& Verdicts::columnOf(Index term) const {
    return regression.request.table.columns[regression.design.terms[term].column];
}

QString Verdicts::name(Index term) const {
    return quoted(regression.design.terms[term].name);
}

QString Verdicts::names(const Indices& terms, Index most) const {
    return formatList(quotedNames(regression.design.names(), terms), most);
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
            {"verdicts", listOf(firstIndices(verdicts.deviations.size()))},
            {"false_rate", verdicts.falseRate},
            {"worthwhile_effect", verdicts.test.worthwhile}};
}

}  // namespace covaria
