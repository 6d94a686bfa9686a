#pragma once

#include "core/model/joint_profiler.h"
#include "core/model/measured_rows.h"
#include "core/present/what_if/comparisons.h"

namespace covaria::present {

/// What the views of several responses share. It must not outlive what it refers to.
struct JointScene {
    const model::JointProfiler& joint;
    const model::JointSpecification& specification;
    const model::MeasuredRows& measured;

    const model::Profiler& controls() const { return joint.controls(); }
    const model::SavedModel& member(Index k) const { return *joint.models()[k]; }
    Index memberCount() const { return std::ssize(joint.models()); }
    bool requiresAnything() const { return !specification.required().empty(); }
    double chanceAt(const model::OperatingPoint& point) const {
        return specification.chance(joint.estimates(point));
    }

    /// With its unit, or as a chance.
    QString label(Index k) const;

    /// Its limits, or the outcome that is a defect; empty if nothing is required of it.
    QString requirement(Index k) const;
};

/// Each response at the point, and at its origin if that differs.
ResultTable responsesTable(const JointScene& scene, const model::OperatingPoint& point);

/// Along each factor: the chances of meeting the limits or, without any, the change in each response.
std::vector<Plot> jointProfilePlots(const JointScene& scene, const model::OperatingPoint& point,
                                    const Indices& factors);

Document jointSimilarRows(const JointScene& scene, const model::OperatingPoint& point,
                          const model::OperatingRegion& region, const model::RealRows& rows);
Document jointScenarios(const JointScene& scene, const std::vector<NamedPoint>& scenarios);

/// The keys "values", "responses" and, if anything is required, "out_of_specification".
QJsonObject jointPointJson(const JointScene& scene, const model::OperatingPoint& point);

}  // namespace covaria::present
