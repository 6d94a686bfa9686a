#pragma once

#include "core/data/roles.h"

/// What the searches for order, lots, stops and gross errors all ask of a table.
namespace covaria::rows {

/// The columns that are there to explain: neither the response, nor ignored, nor unusable. They come by name,
/// so that no tie depends on the order of the file.
Indices explainingColumns(const Table& table, const Roles& roles);

Indices inOrderOfName(const Table& table, Indices columns);
Indices numericAmong(const Table& table, Indices columns);

std::vector<double> valuesAt(const Column& column, const Indices& rows);

/// A few thousand of the values, evenly spread, without gaps and in rising order.
std::vector<double> sortedSample(const std::vector<double>& values);

/// `sorted` is not empty.
double quantileOfSorted(const std::vector<double>& sorted, double share);
Index distinctCount(const std::vector<double>& sorted);

/// The median, and a standard deviation from two quantiles, which outliers do not inflate.
struct RobustScale {
    explicit RobustScale(const std::vector<double>& sorted);

    double centre;
    double deviation;

    double zScoreOf(double value) const;
};

/// The first position of each run of marks, and the one after its last.
std::vector<std::pair<Index, Index>> runsOf(const std::vector<bool>& marks);

}  // namespace covaria::rows
