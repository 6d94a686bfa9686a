#pragma once

#include "core/base/statistics.h"
#include "core/data/response.h"
#include "core/stats/capability/before_after.h"
#include "core/stats/capability/distributions.h"
#include "core/study/capability/periods.h"

namespace covaria::study {

OptionSpecs capabilityOptionSpecs();

struct ReadingsCapability {
    std::vector<double> readings;
    Summary summary;
    capability::VariablesChart chart;
    capability::SerialDependence dependence;
    bool autocorrelated = false;            ///< So clearly that the short-term figures flatter the process.
    capability::CapabilityIndices within;   ///< Cp and Cpk.
    capability::CapabilityIndices overall;  ///< Pp and Ppk.
    capability::Shape shape;
    bool coarse = false;                   ///< The readings are rounded too much to show their scatter.
    std::optional<Index> dominantReading;  ///< It alone makes most of the variance.
};

struct PeriodCapability {
    Period period;
    Indices firstRows;  ///< Of each point of the chart, as places among the period's rows.

    /// For each point: the defects, or else for each reading whether it is outside the limits; and the parts
    /// among which they were counted.
    std::vector<double> counts;
    std::vector<double> sizes;
    capability::Figure rate;

    std::optional<ReadingsCapability> ofReadings;
    capability::AttributesChart ofCounts;

    /// That of the level or of the rate. Single skewed readings have the limits of their fitted distribution.
    capability::ControlChart chart;
};

/// The last period against the first.
struct Improvement {
    /// The mean has the usual level. The spread and the share outside are two more chances of a false alarm,
    /// so they have a stricter one.
    static constexpr double level = 0.05;
    static constexpr double furtherLevel = 0.01;

    capability::Difference mean;  ///< Or the rate.
    std::optional<capability::Difference> spread;
    std::optional<capability::Difference> outside;

    /// What What-if expects of the mean, and the levers that moved for that.
    std::optional<drivers::IntervalEstimate> promised;
    QStringList movedLevers;

    bool meanDiffers() const { return mean.pValue < level; }
    bool differs() const {
        return meanDiffers() || (spread && spread->pValue < furtherLevel) ||
               (outside && outside->pValue < furtherLevel);
    }

    enum class Promise { Kept, Exceeded, Missed, Unsettled };

    /// Only if something was promised.
    Promise promise() const;
};

/// The request must outlive it.
struct CapabilityStudy {
    CapabilityStudy(const AnalysisRequest& request, const RunContext& context);

    Response response;
    capability::Limits limits;
    PeriodList list;
    std::optional<capability::Counted> counted;  ///< Nothing for readings.
    QString defect;                              ///< Of a yes/no response: the outcome that is counted.
    std::vector<PeriodCapability> periods;
    std::optional<Improvement> improvement;
};

}  // namespace covaria::study
