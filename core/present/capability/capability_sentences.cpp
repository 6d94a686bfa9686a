#include "core/present/capability/capability_sentences.h"

#include "core/present/trials/trial_words.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::present {

namespace {

/// The usual requirement: the nearer limit is four standard deviations away.
constexpr double capableIndex = 1.33;

/// Of a stable process's points.
constexpr double shareBeyondLimits = 0.0027;

constexpr Index leastReadingsForIndices = 30;

/// No distribution can be trusted further into its tail.
constexpr double leastShareTold = 1e-6;

QString rateWithInterval(const study::CapabilityStudy& study, const capability::Figure& rate) {
    return Tr::tr("%1 (95% interval: %2 to %3)")
        .arg(rateText(study, rate.value), rateText(study, rate.lower), rateText(study, rate.upper));
}

bool isUnstable(const capability::ControlChart& chart) {
    return capability::shareOf(static_cast<double>(chart.beyondLimits().size()),
                               static_cast<double>(chart.values.size()))
               .lower > shareBeyondLimits;
}

QString thingCompared(const study::CapabilityStudy& study) {
    const QString name = quoted(study.response.name);
    if (!study.counted) {
        return Tr::tr("the mean of %1").arg(name);
    }
    return study.defect.isEmpty() ? Tr::tr("the rate of %1").arg(name)
                                  : Tr::tr("the share of %1 that is %2").arg(name, quoted(study.defect));
}

QString meanSentence(const study::CapabilityStudy& study, const study::Improvement& improvement) {
    const capability::Difference& mean = improvement.mean;
    const auto text = [&](double value) {
        return study.counted ? rateText(study, value)
                             : withUnit(formatRounded(value, mean.change.margin), study.response.unit);
    };
    const QString went =
        Tr::tr("From %1 to %2, %3 went from %4 to %5.")
            .arg(quoted(study.periods.front().period.name), quoted(study.periods.back().period.name),
                 thingCompared(study), text(mean.before), text(mean.after));
    if (!mean.canTell()) {
        return went + u' ' +
               Tr::tr("The data cannot tell whether that is a real change: consecutive values are so "
                      "strongly correlated (autocorrelation) that they count as only about %1 independent "
                      "values. Collect data over a longer period.")
                   .arg(formatNumber(mean.independent, 2));
    }
    const bool ofShares = study.counted == capability::Counted::Defectives;
    const QString change = changeWithInterval(mean.change.times(ofShares ? 100 : 1),
                                              ofShares ? Tr::tr("percentage points") : study.response.unit);
    return went + u' ' +
           (improvement.meanDiffers()
                ? Tr::tr("That is a real change: %1.")
                : Tr::tr("That is %1, which chance or the process's own drift could explain."))
               .arg(change);
}

QString furtherVerdict(const capability::Difference& difference) {
    if (difference.pValue < study::Improvement::furtherLevel) {
        return Tr::tr("That is a real change.");
    }
    if (difference.pValue < study::Improvement::level) {
        return Tr::tr("That may be a real change, but more data should confirm it.");
    }
    return difference.canTell() ? Tr::tr("Chance could explain that.")
                                : Tr::tr("The data cannot tell whether that is a real change.");
}

QString promiseSentence(const study::CapabilityStudy& study, const study::Improvement& improvement,
                        const drivers::IntervalEstimate& promised) {
    const bool ofShares = study.counted == capability::Counted::Defectives;
    const QString change = changeWithInterval(promised.times(ofShares ? 100 : 1),
                                              ofShares ? Tr::tr("percentage points") : study.response.unit);
    const QStringList verdicts{Tr::tr("The measured change agrees with that expectation."),
                               Tr::tr("The measured change is larger than expected."),
                               Tr::tr("The measured change falls short of that expectation."),
                               Tr::tr("The data cannot yet tell whether the expected change was achieved.")};
    return (improvement.movedLevers.isEmpty() ? Tr::tr("The expected change was %1.").arg(change)
                                              : Tr::tr("Given the change in %1, What-if predicts %2.")
                                                    .arg(formatNames(improvement.movedLevers), change)) +
           u' ' + verdicts[static_cast<int>(improvement.promise())];
}

QString capabilityVerdict(const study::CapabilityStudy& study, const capability::Figure& outside,
                          const study::ReadingsCapability& found) {
    const std::optional<capability::FittedDistribution>& skewed = found.shape.skewed;
    const capability::Figure& normal = found.overall.actual;
    const double index = skewed ? skewed->indices(study.limits).actual.value : normal.value;
    // A fitted distribution's index is no more precise than the normal one.
    const double margin = (normal.upper - normal.value) *
                          std::max(1.0, std::abs(index) / std::max(std::abs(normal.value), 0.1));
    QString verdict = Tr::tr("%1 may or may not be capable of meeting its specification, %2: these readings "
                             "cannot tell whether its Ppk of %3 is truly above the usual minimum of 1.33.");
    if (index + margin >= capableIndex && outside.lower > 2 * normalCdf(-3 * capableIndex)) {
        verdict = Tr::tr("%1 is not capable of meeting its specification, %2: more readings are out of "
                         "specification than its Ppk of %3 implies.");
    } else if (index - margin >= capableIndex) {
        verdict = Tr::tr("%1 is capable of meeting its specification, %2: its Ppk of %3 is above the usual "
                         "minimum of 1.33.");
    } else if (index + margin < capableIndex) {
        verdict = Tr::tr("%1 is not capable of meeting its specification, %2: its Ppk of %3 is below the "
                         "usual minimum of 1.33.");
    }
    return verdict.arg(quoted(study.response.name), limitsText(study.limits, study.response.unit),
                       formatDecimals(index, 2));
}

QStringList readingsSentences(const study::CapabilityStudy& study, const study::PeriodCapability& last,
                              const study::ReadingsCapability& found) {
    const QString& unit = study.response.unit;
    const QString described =
        Tr::tr("%1 has a mean of %2 and a standard deviation of %3.")
            .arg(quoted(study.response.name),
                 withUnit(formatRounded(found.summary.mean, found.summary.deviation / 3), unit),
                 withUnit(formatNumber(found.summary.deviation, 3), unit));
    if (std::isnan(found.overall.actual.value)) {
        return {described,
                study.limits.given()
                    ? QString()
                    : Tr::tr("Enter its specification limits to see whether the process is capable.")};
    }
    const std::optional<capability::FittedDistribution>& skewed = found.shape.skewed;
    const double expected = skewed ? skewed->indices(study.limits).shareOutside : found.overall.shareOutside;
    QStringList sentences{
        capabilityVerdict(study, last.rate, found),
        described + u' ' +
            Tr::tr("Of the readings, %1 lie outside the specification. A fitted %2 distribution predicts %3.")
                .arg(rateWithInterval(study, last.rate),
                     distributionName(skewed ? skewed->kind : capability::FittedDistribution::Kind::Normal),
                     expected < leastShareTold ? Tr::tr("under %1").arg(formatPercent(leastShareTold))
                                               : formatPercent(expected))};
    if (skewed) {
        sentences
            << Tr::tr("The readings are skewed, so this Ppk is computed from the fitted distribution. "
                      "Assuming a normal distribution would give a Ppk of %1. The table shows both values.")
                   .arg(formatDecimals(found.overall.actual.value, 2));
    } else if (found.overall.actual.value < capableIndex && found.overall.potential.value >= capableIndex) {
        sentences << Tr::tr("The variation is small enough, but the mean is off centre. If the process were "
                            "centred between the limits, its Ppk would reach %1 (Pp).")
                         .arg(formatDecimals(found.overall.potential.value, 2));
    }
    if (!found.coarse && found.within.actual.lower > found.overall.actual.upper) {
        sentences << Tr::tr("The short-term variation is smaller than the overall variation. Without its "
                            "shifts and drifts, the process would reach a capability of %1 (Cpk).")
                         .arg(formatDecimals(found.within.actual.value, 2));
    }
    return sentences;
}

}  // namespace

QString limitsText(const capability::Limits& limits, const QString& unit) {
    const QString upper = withUnit(formatNumber(limits.upper, 9), unit);
    if (std::isinf(limits.upper)) {
        return Tr::tr("at least %1").arg(withUnit(formatNumber(limits.lower, 9), unit));
    }
    return std::isinf(limits.lower)
               ? Tr::tr("at most %1").arg(upper)
               : Tr::tr("%1 to %2", "an interval").arg(formatNumber(limits.lower, 9), upper);
}

QString indexText(const capability::Figure& index) {
    const QString value = formatDecimals(index.value, 2);
    return std::isnan(index.lower)
               ? value
               : value + " (" +
                     Tr::tr("%1 to %2", "an interval")
                         .arg(formatDecimals(index.lower, 2), formatDecimals(index.upper, 2)) +
                     u')';
}

QString rateText(const study::CapabilityStudy& study, double rate) {
    return study.counted == capability::Counted::Defects || std::isnan(rate) ? formatNumber(rate, 3)
                                                                             : formatPercent(rate);
}

QString distributionName(capability::FittedDistribution::Kind kind) {
    return QStringList{Tr::tr("normal", "distribution"), Tr::tr("lognormal", "distribution"),
                       Tr::tr("gamma", "distribution"), Tr::tr("Weibull", "distribution"),
                       Tr::tr("shifted lognormal", "distribution")}[static_cast<int>(kind)];
}

QStringList improvementSentences(const study::CapabilityStudy& study, const study::Improvement& improvement) {
    QStringList sentences{meanSentence(study, improvement)};
    if (const std::optional<capability::Difference>& outside = improvement.outside) {
        sentences << (outside->before + outside->after == 0
                          ? Tr::tr("No reading of either period lies outside the specification.")
                          : Tr::tr("The share outside the specification went from %1 to %2.")
                                    .arg(formatPercent(outside->before), formatPercent(outside->after)) +
                                u' ' + furtherVerdict(*outside));
    }
    if (const std::optional<capability::Difference>& spread = improvement.spread) {
        sentences << Tr::tr("The standard deviation went from %1 to %2.")
                             .arg(formatNumber(spread->before, 3),
                                  withUnit(formatNumber(spread->after, 3), study.response.unit)) +
                         u' ' + furtherVerdict(*spread);
    }
    if (const std::optional<drivers::IntervalEstimate>& promised = improvement.promised) {
        sentences << promiseSentence(study, improvement, *promised);
    }
    return sentences;
}

QStringList capabilitySentences(const study::CapabilityStudy& study) {
    const study::PeriodCapability& last = study.periods.back();
    if (last.ofReadings) {
        return readingsSentences(study, last, *last.ofReadings);
    }
    QStringList sentences{Tr::tr("Over %Ln {sample|samples}, %1 is %2.", nullptr, std::ssize(last.counts))
                              .arg(thingCompared(study), rateWithInterval(study, last.rate))};
    if (study.counted == capability::Counted::Defectives && last.rate.value > 0 && last.rate.value < 1) {
        sentences << Tr::tr("A normally distributed process with one specification limit would give that "
                            "share of defective parts at a Ppk of %1.")
                         .arg(formatDecimals(-normalQuantile(last.rate.value) / 3, 2));
    }
    if (last.ofCounts.overdispersed) {
        sentences
            << Tr::tr(
                   "The samples vary %1 times as much as chance alone would explain (overdispersion). The "
                   "control limits and the confidence interval are widened by that factor (Laney's method).")
                   .arg(formatNumber(last.ofCounts.dispersion, 2));
    }
    return sentences;
}

QString stabilitySentence(const study::CapabilityStudy& study) {
    const capability::ControlChart& chart = study.periods.back().chart;
    if (const std::optional<study::ReadingsCapability>& found = study.periods.back().ofReadings;
        found && found->coarse) {
        return Tr::tr("The readings are rounded too coarsely to judge whether the process is stable, or to "
                      "give Cp and Cpk. Record one more digit.");
    }
    const Index beyond = std::ssize(chart.beyondLimits());
    if (beyond == 0) {
        return chart.longRuns().empty()
                   ? Tr::tr("The control chart shows a stable process: no point lies beyond its limits.")
                   : Tr::tr("No point lies beyond the control limits, but nine or more in a row lie on one "
                            "side of the centre, which may be a small shift.");
    }
    return (isUnstable(chart)
                ? Tr::tr("The process is not stable: %Ln of the %1 points {lies|lie} beyond the control "
                         "limits. These figures describe the past, and may not hold next week.",
                         nullptr, beyond)
                : Tr::tr("%Ln of the %1 points {lies|lie} beyond the control limits. A stable process gives "
                         "about 3 in 1,000, so that may be chance.",
                         nullptr, beyond))
        .arg(formatCount(std::ssize(chart.values)));
}

QStringList capabilityWarnings(const study::CapabilityStudy& study) {
    QStringList warnings;
    if (const rows::Timeline& timeline = study.list.timeline;
        timeline.basis == rows::Timeline::Basis::Sorted) {
        warnings << Tr::tr("The file is sorted by the response, so the time order of the readings is lost. "
                           "Only Pp, Ppk and the share out of specification are meaningful.");
    }
    for (const study::PeriodCapability& one : study.periods) {
        if (const std::optional<Index> place =
                one.ofReadings ? one.ofReadings->dominantReading : std::nullopt) {
            const Index row = one.period.rows[*place];
            warnings << Tr::tr("The reading of %1 in row %2 of %3 is an outlier that accounts for most of "
                               "the variance by itself. If it is a mistake, correct it or leave it out.")
                            .arg(formatNumber(one.period.column(study.response.name).values[row]),
                                 formatCount(one.period.table->sourceRows[row]), one.period.table->name);
        }
    }
    if (const std::optional<study::ReadingsCapability>& found = study.periods.back().ofReadings) {
        if (found->autocorrelated) {
            warnings << Tr::tr(
                            "Consecutive readings are correlated (autocorrelation %1). Cp and Cpk therefore "
                            "overstate the capability, and the control chart raises false alarms. Rely on "
                            "Ppk, whose confidence interval allows for the autocorrelation.")
                            .arg(formatDecimals(found->dependence.autocorrelation, 2));
        }
        if (!found->shape.isNormal && !found->shape.skewed && !found->coarse && !found->dominantReading &&
            study.limits.given()) {
            warnings << Tr::tr(
                "The readings are not normally distributed, and none of the usual skewed distributions fits "
                "them either. They may mix several products or machines. Trust the observed share out of "
                "specification more than the capability indices.");
        }
        if (found->summary.count < leastReadingsForIndices) {
            warnings << Tr::tr("With fewer than %1 readings, the control limits and the capability indices "
                               "are only rough estimates.")
                            .arg(leastReadingsForIndices);
        }
    }
    return warnings;
}

}  // namespace covaria::present
