#pragma once

#include "core/base/types.h"

#include <span>

/// Inner loops, compiled for several instruction sets; the best is chosen when the program starts.
namespace covaria::kernels {

double dot(const double* a, const double* b, Index size);

/// The sum of (clamp(a, low, high) - centre) * b.
double clampedDot(const double* a, double low, double high, double centre, const double* b, Index size);

/// product *= clamp(a, low, high) - centre.
void multiplyClamped(double* product, const double* a, double low, double high, double centre, Index size);

/// product *= the score of the level that a equals, or 0, less `centre`.
void multiplyByScores(double* product, const double* a, std::span<const double> levels, const double* scores,
                      double centre, Index size);

/// The sum of weights * a * b.
double weightedDot(const double* weights, const double* a, const double* b, Index size);

/// target += factor * source.
void addScaled(double* target, double factor, const double* source, Index size);

/// target += factor * weights * source.
void addWeighted(double* target, double factor, const double* weights, const double* source, Index size);

/// Adds factor * vector * vector' to a dense square matrix.
void addOuterProduct(double* matrix, double factor, const double* vector, Index size);

/// In place. Values must be positive and finite.
void logarithms(double* values, Index size);

/// In place. Values must not pass 700; those below -700 count as -700.
void exponentials(double* values, Index size);

/// Adds block' * block to the lower triangle of `gram`. Both are dense and column-major.
void addCrossProducts(const double* block, Index rows, Index columns, double* gram);

/// A part of a column-major matrix.
struct Tile {
    double* values;
    Index stride;
    Index rows;
    Index columns;  ///< At most four.
};

/// target += factor * left * right', where both have `depth` columns that lie `stride` apart.
void addProducts(const Tile& target, double factor, const double* left, const double* right, Index stride,
                 Index depth);

inline constexpr int maxMixtureComponents = 10;

/// Groups of values on a line. Each array's length is `size`.
struct Bins {
    const double* counts;
    const double* means;
    const double* variances;
    Index size;
};

struct GaussianComponent {
    double weight;
    double mean;
    double variance;
};

/// One EM step, in place, in which the values of a bin share their responsibilities. Returns the
/// log-likelihood before the step: exact when no bin has any variance, and otherwise a lower bound.
double mixtureStep(const Bins& bins, GaussianComponent* components, int count, double varianceFloor);

}  // namespace covaria::kernels
