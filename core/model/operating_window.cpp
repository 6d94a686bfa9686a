#include "core/model/operating_window.h"

#include "core/text/format.h"

#include <cmath>

namespace covaria::model {

namespace {

constexpr double usualLevelOfWindow = 0.95;

/// A window needs room below the best chance.
constexpr double leastRoomOfWindow = 0.02;
constexpr double stepOfLevels = 0.05;

/// Up to so many settings, every corner of a face is tried.
constexpr Index mostSettingsWithAllCorners = 6;
constexpr Index cornersSampled = 32;
constexpr Index innerPointsOfFace = 12;

/// A side moves by these shares of its setting's range: first by the one, and then by the other.
constexpr std::array stepsOfSides{1.0 / 32, 1.0 / 200};

class WindowSearch {
public:
    WindowSearch(const JointProfiler& joint, const JointSpecification& specification,
                 const JointSearch& search, const OperatingPoint& point, double level)
        : joint_(joint), specification_(specification), search_(search), point_(point), level_(level),
          outer_(without(search.bounds(),
                         [&](const FactorBounds& range) {
                             return !joint.controls().factors()[range.factor].levels.isEmpty();
                         })),
          box_(mapped(outer_,
                      [&](const FactorBounds& range) {
                          return FactorBounds{range.factor, point.values[range.factor],
                                              point.values[range.factor]};
                      })),
          shares_(sharesToTry()) {}

    std::vector<FactorBounds> widest(const RunContext& context) {
        for (const double step : stepsOfSides) {
            // A side that is stuck stays so, since the box only grows.
            for (Indices free = firstIndices(2 * std::ssize(box_)); !free.empty();) {
                context.throwIfCancelled();
                std::erase_if(free, [&](Index side) { return !moveOut(side / 2, side % 2 == 1, step); });
            }
            context.advance(1.0 / stepsOfSides.size());
        }
        return box_;
    }

private:
    /// A row for each point: its share of the way from the low end of each range to the high one.
    Matrix sharesToTry() const {
        const Index count = std::ssize(box_);
        Random random(1);
        const bool few = count <= mostSettingsWithAllCorners;
        const Matrix extremes = few ? Matrix(0, count) : extremeCorners();
        const Index corners = few ? static_cast<Index>(std::exp2(count)) : cornersSampled;
        Matrix shares(corners + innerPointsOfFace + extremes.rows(), count);
        for (Index row = 0; row < corners + innerPointsOfFace; ++row) {
            for (Index k = 0; k < count; ++k) {
                const Index end = few ? row / static_cast<Index>(std::exp2(k)) % 2 : random.below(2);
                shares(row, k) = row < corners ? static_cast<double>(end) : random.uniform();
            }
        }
        shares.bottomRows(extremes.rows()) = extremes;
        return shares;
    }

    /// Those at which each member would be highest and lowest, if it were linear.
    Matrix extremeCorners() const {
        const Index count = std::ssize(box_);
        Matrix nudged = point_.values.transpose().replicate(count + 1, 1);
        for (Index k = 0; k < count; ++k) {
            nudged(k, box_[k].factor) += stepsOfSides.front() * (outer_[k].high - outer_[k].low);
        }
        const std::vector<std::vector<Estimate>> estimates = joint_.estimates(nudged, point_);
        const Indices& members = specification_.required();
        return Matrix::NullaryExpr(2 * std::ssize(members), count, [&](Index row, Index k) {
            const Index member = members[row / 2];
            return (estimates[k][member].prediction > estimates[count][member].prediction) == (row % 2 == 0)
                       ? 1.0
                       : 0.0;
        });
    }

    bool moveOut(Index k, bool upper, double step) {
        double& end = upper ? box_[k].high : box_[k].low;
        const double moved = std::clamp(end + (upper ? step : -step) * (outer_[k].high - outer_[k].low),
                                        outer_[k].low, outer_[k].high);
        if (moved == end) {
            return false;
        }
        Matrix face = point_.values.transpose().replicate(shares_.rows(), 1);
        for (Index l = 0; l < std::ssize(box_); ++l) {
            face.col(box_[l].factor) = box_[l].low + (box_[l].high - box_[l].low) * shares_.col(l).array();
        }
        face.col(box_[k].factor).setConstant(moved);
        const bool keeps = keepsLevel(face) && hasBeenRun(face);
        end = keeps ? moved : end;
        return keeps;
    }

    bool keepsLevel(const Matrix& values) const {
        return std::ranges::all_of(
            joint_.estimates(values, point_), [this](const std::vector<Estimate>& estimates) {
                return specification_.chance(estimates, JointSpecification::Precision::Rough) >= level_;
            });
    }

    bool hasBeenRun(const Matrix& values) const {
        const Matrix x = joint_.controls().designRows(values, point_);
        return search_.feasible() == nullptr || std::ranges::all_of(firstIndices(x.rows()), [&](Index row) {
                   return search_.feasible()->holds(x.row(row), leewayOfWindow);
               });
    }

    const JointProfiler& joint_;
    const JointSpecification& specification_;
    const JointSearch& search_;
    const OperatingPoint& point_;
    double level_;
    std::vector<FactorBounds> outer_;
    std::vector<FactorBounds> box_;
    Matrix shares_;
};

}  // namespace

double usualChanceOfWindow(double best) {
    return best >= usualLevelOfWindow + leastRoomOfWindow
               ? usualLevelOfWindow
               : std::max(stepOfLevels * (std::floor(best / stepOfLevels) - 1), best / 2);
}

std::vector<FactorBounds> operatingWindow(const JointProfiler& joint, const JointSpecification& specification,
                                          const JointSearch& search, const OperatingPoint& point,
                                          double level, const RunContext& context) {
    if (specification.chance(joint.estimates(point)) < level) {
        return {};
    }
    std::vector<FactorBounds> box = WindowSearch(joint, specification, search, point, level).widest(context);
    for (FactorBounds& range : box) {
        if (range.high > range.low) {
            const double step = roundStep((range.high - range.low) / 40);
            const auto tidy = [step](double steps) {
                return QString::number(step * steps, 'g', 12).toDouble();
            };
            range.low = std::min(tidy(std::ceil(range.low / step)), point.values[range.factor]);
            range.high = std::max(tidy(std::floor(range.high / step)), point.values[range.factor]);
        }
    }
    return box;
}

}  // namespace covaria::model
