#include "core/present/capability/capability_page.h"

#include "core/present/capability/capability_plots.h"
#include "core/present/capability/capability_sentences.h"
#include "core/present/findings/verdict_json.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

namespace covaria::present {

namespace {

ResultTable capabilityTable(const study::CapabilityStudy& study) {
    ResultTable table{Tr::tr("The figures, with their 95% intervals"),
                      {{Tr::tr("Item"), ResultTable::Format::Text}}};
    for (const study::PeriodCapability& one : study.periods) {
        table.fields.push_back(
            {study.periods.size() > 1 ? one.period.name : Tr::tr("Value"), ResultTable::Format::Text});
    }
    const QString none = formatNumber(missingValue);
    const auto add = [&](const QString& item,
                         const std::function<QString(const study::PeriodCapability&)>& textOf) {
        const std::vector<ResultTable::Cell> cells =
            mapped(study.periods,
                   [&](const study::PeriodCapability& one) { return ResultTable::Cell(textOf(one)); });
        if (std::ranges::count(cells, ResultTable::Cell(none)) < std::ssize(cells)) {
            table.rows.push_back(concatenated<ResultTable::Cell>({{item}, cells}));
        }
    };
    using Found = study::ReadingsCapability;
    const auto addOfReadings = [&](const QString& item, const std::function<QString(const Found&)>& textOf) {
        add(item, [&](const study::PeriodCapability& one) {
            return one.ofReadings ? textOf(*one.ofReadings) : none;
        });
    };
    add(Tr::tr("Rows"),
        [](const study::PeriodCapability& one) { return formatCount(std::ssize(one.period.rows)); });
    addOfReadings(Tr::tr("Mean"), [](const Found& found) {
        return formatRounded(found.summary.mean, found.summary.deviation / 10);
    });
    addOfReadings(Tr::tr("Short-term standard deviation"),
                  [](const Found& found) { return formatNumber(found.chart.withinDeviation, 3); });
    addOfReadings(Tr::tr("Overall standard deviation"),
                  [](const Found& found) { return formatNumber(found.summary.deviation, 3); });
    addOfReadings("Cp", [](const Found& found) { return indexText(found.within.potential); });
    addOfReadings("Cpk", [](const Found& found) { return indexText(found.within.actual); });
    addOfReadings("Pp", [](const Found& found) { return indexText(found.overall.potential); });
    addOfReadings("Ppk", [](const Found& found) { return indexText(found.overall.actual); });
    addOfReadings(Tr::tr("Ppk of a skewed distribution"), [&](const Found& found) {
        const std::optional<capability::FittedDistribution>& skewed = found.shape.skewed;
        return skewed && study.limits.given() ? indexText(skewed->indices(study.limits).actual) + " (" +
                                                    distributionName(skewed->kind) + u')'
                                              : none;
    });
    add(study.counted ? Tr::tr("Rate") : Tr::tr("Out of specification"),
        [&](const study::PeriodCapability& one) {
            return std::isnan(one.rate.value)
                       ? none
                       : rateText(study, one.rate.value) + " (" +
                             Tr::tr("%1 to %2", "an interval")
                                 .arg(rateText(study, one.rate.lower), rateText(study, one.rate.upper)) +
                             u')';
        });
    add(Tr::tr("Points beyond the control limits"),
        [](const study::PeriodCapability& one) { return formatCount(std::ssize(one.chart.beyondLimits())); });
    return table;
}

void addFigureJson(const QString& key, const capability::Figure& figure, QJsonObject& json) {
    json[key] = figure.value;
    json[key + "_interval"] =
        std::isnan(figure.lower) ? QJsonValue() : QJsonArray{figure.lower, figure.upper};
}

QJsonObject periodJson(const study::CapabilityStudy& study, const study::PeriodCapability& one) {
    // Scripts get the textbook's limits here, and those of a skewed distribution beside them.
    const capability::ControlChart& chart = one.ofReadings ? one.ofReadings->chart.level : one.chart;
    const auto rowsOf = [&](const Indices& points) {
        return jsonArray(
            points, [&](Index k) { return one.period.table->sourceRows[one.period.rows[one.firstRows[k]]]; });
    };
    QJsonObject json{{"rows", static_cast<double>(one.period.rows.size())},
                     {"centre", chart.centre},
                     {"lower_control_limit", quantile(chart.lower, 0.5)},
                     {"upper_control_limit", quantile(chart.upper, 0.5)},
                     {"beyond_limits", rowsOf(one.chart.beyondLimits())},
                     {"long_runs", rowsOf(one.chart.longRuns())}};
    addFigureJson(study.counted ? "rate" : "out_of_specification", one.rate, json);
    if (!one.ofReadings) {
        json["chart"] = study.counted == capability::Counted::Defectives ? "p" : "u";
        json["dispersion"] = one.ofCounts.dispersion;
        json["laney"] = one.ofCounts.overdispersed;
        return json;
    }
    const study::ReadingsCapability& found = *one.ofReadings;
    json["chart"] =
        QStringList{"individuals", "mean_range", "mean_deviation"}[static_cast<int>(found.chart.kind)];
    json["mean"] = found.summary.mean;
    json["within_deviation"] = found.chart.withinDeviation;
    json["overall_deviation"] = found.summary.deviation;
    json["autocorrelation"] = found.dependence.autocorrelation;
    json["normal"] = found.shape.isNormal;
    json["expected_out_of_specification"] = found.overall.shareOutside;
    addFigureJson("cp", found.within.potential, json);
    addFigureJson("cpk", found.within.actual, json);
    addFigureJson("pp", found.overall.potential, json);
    addFigureJson("ppk", found.overall.actual, json);
    if (const std::optional<capability::FittedDistribution>& skewed = found.shape.skewed) {
        const capability::CapabilityIndices indices =
            study.limits.given() ? skewed->indices(study.limits) : capability::CapabilityIndices();
        json["skewed"] =
            QJsonObject{{"distribution", QStringList{"normal", "lognormal", "gamma", "weibull",
                                                     "shifted_lognormal"}[static_cast<int>(skewed->kind)]},
                        {"pp", indices.potential.value},
                        {"ppk", indices.actual.value},
                        {"expected_out_of_specification", indices.shareOutside},
                        {"lower_control_limit", skewed->naturalLimits().lower},
                        {"upper_control_limit", skewed->naturalLimits().upper}};
    }
    return json;
}

QJsonObject differenceJson(const capability::Difference& difference, double level) {
    return {{"before", difference.before},         {"after", difference.after},
            {"change", difference.change.value},   {"interval", intervalJson(difference.change)},
            {"p_value", difference.pValue},        {"independent_rows", difference.independent},
            {"differs", difference.pValue < level}};
}

QJsonObject improvementJson(const study::Improvement& improvement) {
    QJsonObject json{{"differs", improvement.differs()},
                     {"mean", differenceJson(improvement.mean, study::Improvement::level)}};
    if (improvement.spread) {
        json["spread"] = differenceJson(*improvement.spread, study::Improvement::furtherLevel);
    }
    if (improvement.outside) {
        json["out_of_specification"] = differenceJson(*improvement.outside, study::Improvement::furtherLevel);
    }
    if (improvement.promised) {
        json["promise"] =
            QJsonObject{{"change", improvement.promised->value},
                        {"interval", intervalJson(*improvement.promised)},
                        {"moved", QJsonArray::fromStringList(improvement.movedLevers)},
                        {"outcome", QStringList{"kept", "exceeded", "missed",
                                                "unsettled"}[static_cast<int>(improvement.promise())]}};
    }
    return json;
}

}  // namespace

Document capabilityDocument(const study::CapabilityStudy& study) {
    Document document;
    const QStringList ofLast = capabilitySentences(study) << stabilitySentence(study);
    if (const std::optional<study::Improvement>& improvement = study.improvement) {
        const QStringList compared = improvementSentences(study, *improvement);
        document.title = Tr::tr("Before against after");
        document.addFinding(compared.front());
        document.addParagraphs(Paragraph::Tone::Plain, compared.sliced(1));
        document.addPlots(controlChartPlot(study));
        document.addNote(
            Tr::tr("The tests allow for autocorrelation between consecutive readings. They cannot tell why "
                   "the process changed. They overstate the improvement if the date of the change was picked "
                   "from the chart, or if the change was made just after an unusually bad period."));
        document.addHeading(labelled(Tr::tr("The last period"), study.periods.back().period.name));
    }
    document.addFinding(ofLast.front());
    document.addParagraphs(Paragraph::Tone::Plain, ofLast.sliced(1));
    document.addParagraphs(Paragraph::Tone::Warning, capabilityWarnings(study));
    if (!study.improvement) {
        document.addPlots(controlChartPlot(study));
    }
    if (!study.counted) {
        document.addPlots(capabilityHistogram(study), scatterChartPlot(study));
    }
    document.addTable(capabilityTable(study));
    if (!study.counted && study.limits.given()) {
        document.addNote(Tr::tr(
            "Cp and Pp compare the width of the specification with six standard deviations. Cpk and Ppk "
            "compare the distance from the mean to the nearer limit with three standard deviations. Cp and "
            "Cpk use the short-term standard deviation, and Pp and Ppk use the overall standard deviation."));
    }
    return document;
}

Document improvementBrief(const study::CapabilityStudy& study) {
    Document brief;
    if (const std::optional<study::Improvement>& improvement = study.improvement) {
        brief.addHeading(Tr::tr("Before against after"));
        brief.addText(improvementSentences(study, *improvement).join(u' '));
        brief.addText(labelled(study.periods.back().period.name, capabilitySentences(study).front()));
    }
    return brief;
}

QJsonObject capabilityJson(const study::CapabilityStudy& study) {
    QJsonObject json = periodJson(study, study.periods.back());
    json["response"] = study.response.name;
    json["lower_limit"] = std::isfinite(study.limits.lower) ? study.limits.lower : QJsonValue();
    json["upper_limit"] = std::isfinite(study.limits.upper) ? study.limits.upper : QJsonValue();
    if (study.improvement) {
        json["comparison"] = improvementJson(*study.improvement);
        json["periods"] = jsonArray(study.periods, [&](const study::PeriodCapability& one) {
            QJsonObject own = periodJson(study, one);
            own["name"] = one.period.name;
            return own;
        });
    }
    return json;
}

}  // namespace covaria::present
