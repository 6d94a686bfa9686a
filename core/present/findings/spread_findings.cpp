#include "core/present/findings/spread_findings.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/rows/readings.h"
#include "core/stats/drivers/calibration.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <map>

namespace covaria::present {
namespace {

using drivers::SpreadDriver;

constexpr std::size_t mostSpreadDriversTold = 4;

std::span<const SpreadDriver> mainSpreadDrivers(const Verdicts& verdicts) {
    return std::span(verdicts.result.spreadDrivers)
        .first(std::min(verdicts.result.spreadDrivers.size(), mostSpreadDriversTold));
}

QString spreadLabel(const Verdicts& verdicts, const SpreadDriver& driver) {
    return driver.level ? QString(verdicts.label(driver.term) + u'=' +
                                  verdicts.about(driver.term).valueText(*driver.level))
                        : verdicts.label(driver.term);
}

/// In the design's rows, and without wild cells.
std::vector<double> spreadValues(const Verdicts& verdicts, const SpreadDriver& driver) {
    return toStdVector(verdicts.data.design.x.col(verdicts.about(driver.term).columns.front()));
}

bool hasTwoValues(const Verdicts& verdicts, const SpreadDriver& driver) {
    return rows::distinctCount(rows::sortedSample(spreadValues(verdicts, driver))) == 2;
}

QString spreadSentence(const Verdicts& verdicts, const SpreadDriver& driver) {
    const Index term = driver.term;
    const study::Subject& subject = verdicts.about(term);
    QString when;
    double divisor = 1;
    if (driver.level) {
        when = Tr::tr("When %1 is %2 rather than one of its other levels")
                   .arg(verdicts.sourceName(term), quoted(subject.valueText(*driver.level)));
    } else if (verdicts.isCategory(term)) {
        when = Tr::tr("At the most variable level of %1, compared with the least variable")
                   .arg(verdicts.name(term));
    } else if (verdicts.isFlag(term) || hasTwoValues(verdicts, driver)) {
        when = Tr::tr("When %1 is %2")
                   .arg(verdicts.sourceName(term),
                        quoted(verdicts.isFlag(term)
                                   ? subject.levels.last()
                                   : subject.valueText(summarize(spreadValues(verdicts, driver)).maximum)));
    } else {
        when = Tr::tr("When %1 is higher by %2").arg(verdicts.name(term), verdicts.stepText(term));
        divisor = verdicts.divisorOf(term);
    }
    const auto ratio = [divisor](double logarithm) { return formatNumber(std::exp(logarithm / divisor), 2); };
    QString sentence = Tr::tr("%1, the residual standard deviation of the response is %2 times as large (95% "
                              "interval: %3 to %4).")
                           .arg(when, ratio(driver.logRatio.value), ratio(driver.logRatio.lower()),
                                ratio(driver.logRatio.upper()));
    if (!driver.copies.empty()) {
        sentence +=
            u' ' +
            Tr::tr("%1 {is a near copy|are near copies} of this column, and could equally well be the cause.",
                   nullptr, std::ssize(driver.copies))
                .arg(verdicts.names(driver.copies));
    }
    return sentence;
}

BarPlot deviationByLevel(const Verdicts& verdicts, const SpreadDriver& driver) {
    constexpr std::size_t mostLevelsOfSpread = 24;
    const Column& column = verdicts.columnOf(driver.term);
    std::map<QString, std::vector<double>> residuals;
    for (Index row = 0; row < verdicts.result.residuals.size(); ++row) {
        residuals[column.text(verdicts.data.design.rows[row])].push_back(verdicts.result.residuals[row]);
    }
    BarPlot plot{Tr::tr("Scatter at each level of %1").arg(column.name),
                 {Column{Tr::tr("Standard deviation of the residuals"), verdicts.response.unit}.label()},
                 {{Tr::tr("Stands out"), Hue::Orange}, {Tr::tr("Does not stand out"), Hue::Grey}}};
    for (const auto& [level, own] : residuals) {
        const bool standsOut = driver.level && verdicts.about(driver.term).valueText(*driver.level) == level;
        if (!level.isEmpty() && own.size() > 2) {
            plot.bars.push_back({Tr::tr("%1 (%Ln {row|rows})", nullptr, std::ssize(own)).arg(level),
                                 summarize(own).deviation, driver.level && !standsOut ? 1 : 0});
        }
    }
    std::ranges::stable_sort(plot.bars, std::greater(),
                             [](const BarPlot::Bar& bar) { return std::pair(-bar.kind, bar.value); });
    plot.bars.resize(std::min(plot.bars.size(), mostLevelsOfSpread));
    plot.kinds = driver.level ? plot.kinds : BarPlot().kinds;
    return plot;
}

XyPlot residualsAgainstTerm(const Verdicts& verdicts, const SpreadDriver& driver) {
    constexpr Index pointsOfSpread = 1500;
    const Vector& residuals = verdicts.result.residuals;
    const std::vector<double> x = spreadValues(verdicts, driver);
    Indices known = indicesWhere(residuals.size(), [&](Index row) { return !std::isnan(x[row]); });
    const Indices shown = elementsAt(known, spreadRows(std::ssize(known), pointsOfSpread));
    std::ranges::stable_sort(known, {}, [&](Index row) { return x[row]; });
    Series above{Tr::tr("Two standard deviations"), Hue::Orange};
    const Index bins = std::clamp<Index>(std::ssize(known) / 40, 2, 8);
    for (Index k = 0; k < bins; ++k) {
        const Indices bin(known.begin() + k * std::ssize(known) / bins,
                          known.begin() + (k + 1) * std::ssize(known) / bins);
        above.x.push_back(summarize(elementsAt(x, bin)).mean);
        above.y.push_back(2 * summarize(elementsAt(residuals, bin)).deviation);
    }
    return {Tr::tr("Scatter against %1").arg(verdicts.label(driver.term)),
            {verdicts.columnOf(driver.term).label()},
            {Column{Tr::tr("Residual"), verdicts.response.unit}.label()},
            {{{}, Hue::Grey, Stroke::Points, elementsAt(x, shown), elementsAt(residuals, shown)},
             above,
             {{}, Hue::Orange, Stroke::Solid, above.x, mapped(above.y, std::negate())}}};
}

}  // namespace

QString spreadHeadline(const Verdicts& verdicts) {
    const QStringList names = mapped<QList>(verdicts.result.spreadDrivers, [&](const SpreadDriver& driver) {
        return spreadLabel(verdicts, driver);
    });
    return names.isEmpty()
               ? QString()
               : Tr::tr("The variability of %1 depends on %2.")
                     .arg(quoted(verdicts.response.name), formatNames(names, mostSpreadDriversTold));
}

QString spreadAdvice(const Verdicts& verdicts) {
    if (verdicts.result.spreadDrivers.empty()) {
        return {};
    }
    const SpreadDriver& driver = verdicts.result.spreadDrivers.front();
    // The logarithm of a ratio of standard deviations has a variance of about 1 / (n - 1). A test at 5% then
    // succeeds four times in five.
    const double runs =
        std::ceil(1 + std::pow((normalQuantile(0.975) + normalQuantile(0.8)) / driver.logRatio.value, 2));
    return Tr::tr("To reduce the variability, look into %1. A trial needs about %2 runs at each of two "
                  "settings to detect such a ratio of standard deviations.")
        .arg(quoted(spreadLabel(verdicts, driver)), formatRounded(runs, runs));
}

Document spreadView(const Verdicts& verdicts) {
    Document document;
    if (verdicts.result.spreadDrivers.empty()) {
        return document;
    }
    document.addHeading(Tr::tr("What changes the scatter"));
    std::vector<Plot> plots;
    for (const SpreadDriver& driver : mainSpreadDrivers(verdicts)) {
        document.addText(spreadSentence(verdicts, driver));
        const bool byLevel =
            driver.level || verdicts.isCategory(driver.term) || hasTwoValues(verdicts, driver);
        plots.push_back(byLevel ? Plot(deviationByLevel(verdicts, driver))
                                : Plot(residualsAgainstTerm(verdicts, driver)));
    }
    document.addPlotsInPairs(std::move(plots));
    document.addNote(Tr::tr("A residual is the part of the response that the drivers leave unexplained in a "
                            "row. Residuals are also larger where the model of the mean fits badly, or where "
                            "an unrecorded cause acts more strongly."));
    return document;
}

QJsonArray spreadDriversJson(const Verdicts& verdicts) {
    return jsonArray(verdicts.result.spreadDrivers, [&](const SpreadDriver& driver) {
        const drivers::IntervalEstimate& effect = driver.logRatio;
        return QJsonObject{{"column", spreadLabel(verdicts, driver)},
                           {"source", verdicts.origin(driver.term)},
                           {"role", "spread_driver"},
                           {"effect", effect.value},
                           {"interval", QJsonArray{effect.lower(), effect.upper()}},
                           {"ratio", std::exp(effect.value)},
                           {"p_value", drivers::pValueOfZ(driver.zScore)},
                           {"copies", jsonArray(driver.copies, [&](Index j) { return verdicts.label(j); })}};
    });
}

}  // namespace covaria::present
