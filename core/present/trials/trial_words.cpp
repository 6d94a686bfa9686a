#include "core/present/trials/trial_words.h"

#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::present {

QString effectName(const study::TrialFactors& factors, const experiments::Effect& effect) {
    return experiments::isSquare(effect)
               ? factors[effect[0]].name + u'²'
               : mapped<QList>(effect, [&](Index f) { return factors[f].name; }).join(QStringLiteral(" × "));
}

QStringList effectNames(const study::TrialFactors& factors, const std::vector<experiments::Effect>& effects) {
    return mapped<QList>(effects,
                         [&](const experiments::Effect& effect) { return effectName(factors, effect); });
}

QString chainName(const study::TrialFactors& factors, const experiments::EffectTest& test) {
    const QString name = effectName(factors, test.effect);
    const bool shared =
        !test.isCredited() && !test.aliases.empty() && test.aliases.front().size() == test.effect.size();
    return shared ? Tr::tr("%1 or an alias").arg(name) : name;
}

QString factorNames(const study::TrialFactors& factors, const Indices& chosen) {
    return formatNames(mapped<QList>(chosen, [&](Index f) { return factors[f].name; }), 8);
}

QString rangeText(const study::TrialFactor& factor) {
    return factor.isCategory()
               ? factor.levels.join(", ")
               : Tr::tr("%1 to %2", "an interval")
                     .arg(factor.text(factor.low), withUnit(factor.text(factor.high), factor.unit));
}

QString amountWithInterval(const drivers::IntervalEstimate& amount, const QString& unit) {
    if (!(amount.margin > 0) || std::isinf(amount.margin)) {
        return withUnit(formatNumber(amount.value, 3), unit);
    }
    const auto text = [&](double value) { return formatRounded(value, amount.margin); };
    return Tr::tr("%1 (95% interval: %2 to %3)")
        .arg(withUnit(text(amount.value), unit), text(amount.lower()), text(amount.upper()));
}

QString changeWithInterval(const drivers::IntervalEstimate& change, const QString& unit) {
    return change.value < 0 ? Tr::tr("a fall of %1").arg(amountWithInterval(change.times(-1), unit))
                            : Tr::tr("a rise of %1").arg(amountWithInterval(change, unit));
}

QJsonObject trialFactorJson(const study::TrialFactor& factor) {
    return factor.isCategory()
               ? QJsonObject{{"name", factor.name}, {"levels", QJsonArray::fromStringList(factor.levels)}}
               : QJsonObject{{"name", factor.name}, {"low", factor.low}, {"high", factor.high}};
}

ResultTable aliasTable(const study::TrialFactors& factors,
                       const std::vector<std::vector<experiments::Effect>>& chains) {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Aliases"),
                      {{Tr::tr("Effect"), Format::Text}, {Tr::tr("Aliased with"), Format::Text}},
                      {},
                      20};
    for (const std::vector<experiments::Effect>& chain : chains) {
        const QStringList names = effectNames(factors, chain);
        table.rows.push_back({names.front(), formatList(names.sliced(1), 8)});
    }
    return table;
}

QJsonArray aliasesJson(const study::TrialFactors& factors,
                       const std::vector<std::vector<experiments::Effect>>& chains) {
    return jsonArray(chains, [&](const std::vector<experiments::Effect>& chain) {
        return QJsonArray::fromStringList(effectNames(factors, chain));
    });
}

QString confoundedSentence(const study::TrialFactors& factors,
                           const std::vector<experiments::Effect>& confounded) {
    return confounded.empty() ? QString()
                              : Tr::tr("%1 {is|are} confounded with the differences between the blocks.",
                                       nullptr, std::ssize(confounded))
                                    .arg(formatNames(effectNames(factors, confounded)));
}

}  // namespace covaria::present
