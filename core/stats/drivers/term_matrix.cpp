#include "core/stats/drivers/term_matrix.h"

#include "core/base/moments.h"
#include "core/base/row_dependence.h"
#include "core/stats/estimation/indicators.h"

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

TermMatrix::TermMatrix(const Matrix& filled, const Matrix& recorded, const Indices& termOfColumn,
                       const std::vector<Vector>& lots)
    : filled_(filled), recorded_(recorded.hasNaN() ? &recorded : nullptr),
      columns_(rowsByLabel(termOfColumn)), scales_(mapped(columns_, [](const Indices& own) {
          return own.size() > 1 ? TermScale::Nominal : TermScale::Numeric;
      })) {
    if (std::ssize(columns_) < filled.cols() || !lots.empty()) {
        values_ = recoded(filled, lots);
        withGaps_ = recorded_ ? recoded(recorded, lots) : Matrix();
    }
    columns_.resize(columns_.size() + lots.size());
    scales_.resize(columns_.size(), TermScale::Lot);
}

const Matrix* TermMatrix::recorded() const {
    return withGaps_.size() > 0 ? &withGaps_ : recorded_;
}

Matrix TermMatrix::recoded(const Matrix& x, const std::vector<Vector>& lots) const {
    Matrix terms(x.rows(), columns_.size() + lots.size());
    for (Index term = 0; term < std::ssize(columns_); ++term) {
        const Indices& own = columns_[term];
        terms.col(term) = x.col(own.front());
        for (Index row = 0; row < x.rows() && own.size() > 1; ++row) {
            if (!std::isnan(terms(row, term))) {
                terms(row, term) =
                    static_cast<double>(likeliestLevel(x.row(row).segment(own.front(), std::ssize(own))));
            }
        }
    }
    for (Index k = 0; k < std::ssize(lots); ++k) {
        terms.col(std::ssize(columns_) + k) = lots[k];
    }
    return terms;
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

}  // namespace covaria::drivers
