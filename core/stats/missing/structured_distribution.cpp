#include "core/stats/missing/structured_distribution.h"

#include "core/stats/missing/label_sampler.h"
#include "core/stats/missing/small_matrices.h"

#include <algorithm>
#include <cmath>

namespace covaria::missing {

namespace {

double noiseOf(const correg::SubRegression& equation) {
    return std::max(1 - equation.r2, StructuredDistribution::smallestNoise);
}

/// Takes a row's gaps group by group, a group being the gaps that sub-regressions connect.
class RowGaps {
public:
    RowGaps(const StructuredDistribution& distribution, const Matrix& z)
        : distribution_(distribution), z_(z), equationsWith_(z.cols()), redundant_(z.cols(), false),
          position_(z.cols()), columnSeen_(z.cols(), -1), equationSeen_(distribution.equations.size(), -1) {
        for (Index e = 0; e < std::ssize(distribution.equations); ++e) {
            redundant_[distribution.equations[e].response] = true;
            equationsWith_[distribution.equations[e].response].push_back(e);
            for (const Index predictor : distribution.equations[e].predictors) {
                equationsWith_[predictor].push_back(e);
            }
        }
    }

    /// Calls `visit` once per group, with the sampler ready for its free cells.
    template <typename Visit>
    void forEachGroup(RowRange rows, const Visit& visit) {
        for (row_ = rows.first; row_ < rows.last; ++row_) {
            for (Index j = 0; j < z_.cols(); ++j) {
                if (missing(j) && columnSeen_[j] != row_) {
                    collect(j);
                    prepareSampler();
                    visit(row_, sampler_);
                }
            }
        }
    }

    /// Extends the sampler's answer to the redundant cells, which are linear in the free ones.
    const Conditional& conditional() {
        const Index freeCount = std::ssize(free_);
        const Index size = freeCount + std::ssize(open_);
        gaps_.columns = free_;
        gaps_.mean.resize(size);
        gaps_.covariance.setZero(size, size);
        gaps_.mean.head(freeCount) = sampler_.mean();
        gaps_.covariance.topLeftCorner(freeCount, freeCount) = sampler_.covariance();
        for (Index i = freeCount; i < size; ++i) {
            const correg::SubRegression& equation = *open_[i - freeCount];
            gaps_.columns.push_back(equation.response);
            gaps_.mean[i] = split(equation);
            for (const auto& [cell, coefficient] : unknowns_) {
                gaps_.mean[i] += coefficient * gaps_.mean[cell];
                gaps_.covariance.col(i).head(i) += coefficient * gaps_.covariance.col(cell).head(i);
            }
            gaps_.covariance.row(i).head(i) = gaps_.covariance.col(i).head(i).transpose();
            gaps_.covariance(i, i) = noiseOf(equation);
            for (const auto& [cell, coefficient] : unknowns_) {
                gaps_.covariance(i, i) += coefficient * gaps_.covariance(cell, i);
            }
        }
        return gaps_;
    }

    void draw(Random& random, Matrix& drawn) {
        const Vector values = sampler_.mean() + drawGaussian(sampler_.covariance(), random);
        for (Index cell = 0; cell < values.size(); ++cell) {
            drawn(row_, free_[cell]) = values[cell];
        }
        for (const correg::SubRegression* equation : open_) {
            double value = random.normal(split(*equation), std::sqrt(noiseOf(*equation)));
            for (const auto& [cell, coefficient] : unknowns_) {
                value += coefficient * values[cell];
            }
            drawn(row_, equation->response) = value;
        }
    }

private:
    bool missing(Index column) const { return std::isnan(z_(row_, column)); }

    void collect(Index seed) {
        free_.clear();
        open_.clear();
        closed_.clear();
        const auto reach = [&](Index column) {
            if (missing(column) && !redundant_[column] && columnSeen_[column] != row_) {
                position_[column] = std::ssize(free_);
                free_.push_back(column);
            }
            columnSeen_[column] = row_;
        };
        const auto follow = [&](Index column) {
            for (const Index e : equationsWith_[column]) {
                if (std::exchange(equationSeen_[e], row_) != row_) {
                    const correg::SubRegression& equation = distribution_.equations[e];
                    (missing(equation.response) ? open_ : closed_).push_back(&equation);
                    reach(equation.response);
                    std::ranges::for_each(equation.predictors, reach);
                }
            }
        };
        reach(seed);
        follow(seed);
        for (Index cell = 0; cell < std::ssize(free_); ++cell) {
            follow(free_[cell]);
        }
    }

    /// Returns the observed part of an equation's right side, and lists the rest in unknowns_.
    double split(const correg::SubRegression& equation) {
        unknowns_.clear();
        double known = equation.intercept;
        for (Index k = 0; k < equation.coefficients.size(); ++k) {
            const Index predictor = equation.predictors[k];
            if (missing(predictor)) {
                unknowns_.emplace_back(position_[predictor], equation.coefficients[k]);
            } else {
                known += equation.coefficients[k] * z_(row_, predictor);
            }
        }
        return known;
    }

    void prepareSampler() {
        precision_.setZero(std::ssize(free_), std::ssize(free_));
        gradient_.setZero(std::ssize(free_));
        for (const correg::SubRegression* equation : closed_) {
            const double left = z_(row_, equation->response) - split(*equation);
            for (const auto& [cell, coefficient] : unknowns_) {
                const double weight = coefficient / noiseOf(*equation);
                gradient_[cell] += weight * left;
                for (const auto& [other, otherCoefficient] : unknowns_) {
                    precision_(other, cell) += weight * otherCoefficient;
                }
            }
        }
        mixtures_.clear();
        for (const Index column : free_) {
            mixtures_.push_back(&distribution_.mixtures[column]);
        }
        sampler_.reset(mixtures_, precision_, gradient_);
    }

    const StructuredDistribution& distribution_;
    const Matrix& z_;
    std::vector<Indices> equationsWith_;
    std::vector<bool> redundant_;
    Indices position_;    ///< Of a column in free_.
    Indices columnSeen_;  ///< The last row in which each was reached.
    Indices equationSeen_;
    Index row_ = 0;

    Indices free_;
    std::vector<const correg::SubRegression*> open_;  ///< Their response is missing.
    std::vector<const correg::SubRegression*>
        closed_;  ///< It is observed, and tells of the missing predictors.
    std::vector<std::pair<Index, double>> unknowns_;
    std::vector<const correg::Mixture*> mixtures_;
    Matrix precision_;
    Vector gradient_;
    LabelSampler sampler_;
    Conditional gaps_;
};

}  // namespace

void StructuredDistribution::condition(const Matrix& z, RowRange rows, const ConditionalSink& sink) const {
    RowGaps gaps(*this, z);
    const Random sameForAll(1);
    gaps.forEachGroup(rows, [&](Index row, LabelSampler& sampler) {
        Random random = sameForAll;
        sampler.average(random);
        sink(row, gaps.conditional());
    });
}

void StructuredDistribution::draw(const Matrix& z, RowRange rows, Random& random, Matrix& drawn) const {
    RowGaps gaps(*this, z);
    gaps.forEachGroup(rows, [&](Index /*row*/, LabelSampler& sampler) {
        sampler.sample(random);
        gaps.draw(random, drawn);
    });
}

}  // namespace covaria::missing
