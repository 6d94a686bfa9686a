#include "core/stats/drivers/term_matrix.h"

#include "core/base/moments.h"
#include "core/base/row_dependence.h"
#include "core/stats/estimation/indicators.h"

#include <algorithm>
#include <cmath>

namespace covaria::drivers {
namespace {

double correlationRatio(const Eigen::Ref<const Vector>& codes, const Vector& other) {
    const Vector centred = other.array() - other.mean();
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(std::lround(codes.maxCoeff()) + 1);
    Eigen::ArrayXd counts = sums;
    for (Index row = 0; row < codes.size(); ++row) {
        sums[std::lround(codes[row])] += centred[row];
        counts[std::lround(codes[row])] += 1;
    }
    return std::sqrt((sums.square() / counts.max(1)).sum() / std::max(centred.squaredNorm(), 1e-300));
}

}  // namespace

TermMatrix::TermMatrix(Matrix x, const Indices& termOfColumn, const missing::GapModel& gaps,
                       const RunContext& context, const std::vector<Vector>& lots)
    : values(std::move(x)) {
    if (values.hasNaN()) {
        values = gaps.fill(std::move(values), context, &unknown);
        unknown.array().rowwise() /= gaps.scales.deviations.cwiseMax(1e-300).transpose().array();
    }
    // No term lies further right than its first column, so the columns are recoded where they are.
    for (const Indices& own : rowsByLabel(termOfColumn)) {
        const Index term = std::ssize(scales);
        const Index width = std::ssize(own);
        scales.push_back(width > 1 ? TermScale::Nominal : TermScale::Numeric);
        for (Index row = 0; row < values.rows(); ++row) {
            values(row, term) =
                width > 1 ? static_cast<double>(likeliestLevel(values.row(row).segment(own.front(), width)))
                          : values(row, own.front());
        }
        if (unknown.size() > 0) {
            unknown.col(term) =
                unknown.middleCols(own.front(), width).cwiseAbs2().rowwise().mean().cwiseMin(1).eval();
        }
    }
    const Index count = std::ssize(lots);
    scales.resize(scales.size() + count, TermScale::Lot);
    values.conservativeResize(Eigen::NoChange, std::ssize(scales));
    unknown.conservativeResize(Eigen::NoChange, std::ssize(scales));
    unknown.rightCols(count).setZero();
    for (Index k = 0; k < count; ++k) {
        values.col(values.cols() - count + k) = lots[k];
    }
}

void TermMatrix::addCategory(const Indices& codes) {
    scales.push_back(TermScale::Nominal);
    values.conservativeResize(Eigen::NoChange, std::ssize(scales));
    std::ranges::transform(codes, values.col(values.cols() - 1).begin(),
                           [](Index code) { return static_cast<double>(code); });
    unknown.conservativeResize(Eigen::NoChange, std::ssize(scales));
    unknown.rightCols(1).setZero();
}

Vector associationsWith(const Matrix& x, const std::vector<TermScale>& scales, const Vector& deviations,
                        const Vector& other) {
    Vector associations = correlationsWith(x, deviations, other).cwiseAbs();
    for (Index j = 0; j < x.cols(); ++j) {
        if (scales[j] != TermScale::Numeric) {
            associations[j] = scales[j] == TermScale::Nominal ? correlationRatio(x.col(j), other) : 0;
        }
    }
    return associations;
}

bool levelsComeInTurn(const Eigen::Ref<const Vector>& codes) {
    const Index changes =
        (codes.tail(codes.size() - 1).array() != codes.head(codes.size() - 1).array()).count();
    return static_cast<double>(changes) < 2 * codes.maxCoeff();
}

}  // namespace covaria::drivers
