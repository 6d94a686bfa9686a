#pragma once

#include "core/base/types.h"

#include <algorithm>
#include <span>

namespace covaria {

/// Of the values that are not missing. A figure that does not exist is missingValue.
struct Summary {
    Index count = 0;
    double mean = missingValue;
    double deviation = missingValue;  ///< Divisor count - 1.
    double minimum = missingValue;
    double maximum = missingValue;
};

Summary summarize(std::span<const double> values);

double standardErrorOfMean(std::span<const double> values);

/// The values that are not missing.
std::vector<double> observedValues(std::span<const double> values);

/// Each value less the one before it.
std::vector<double> firstDifferences(std::span<const double> values);

template <typename Items, typename Test>
double shareWhere(const Items& items, const Test& test) {
    return static_cast<double>(std::ranges::count_if(items, test)) / static_cast<double>(items.size());
}

/// Interpolates between order statistics, as spreadsheets do. No value may be missing.
double quantile(std::vector<double> values, double probability);

/// The standard normal distribution function, and its logarithm, which holds far into the tail.
double normalCdf(double z);
double logNormalCdf(double z);

double normalQuantile(double probability);
double studentQuantile(double probability, double degreesOfFreedom);

/// The probability that Student's t lies further from 0 than the given value.
double studentPValue(double t, double degreesOfFreedom);

/// The probability that Fisher's F exceeds the given value.
double fisherPValue(double statistic, double numeratorFreedom, double freedom);

/// The p-value of the F test that a regression with an intercept explains nothing.
double regressionPValue(double r2, Index predictors, Index rows);

}  // namespace covaria
