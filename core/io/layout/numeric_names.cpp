#include "core/io/layout/numeric_names.h"

#include "core/base/statistics.h"
#include "core/io/layout/row_labels.h"
#include "core/io/layout/row_statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria::io {
namespace {

/// From each number of the row to the next.
std::vector<double> stepsAlong(const RawSheet& sheet, const BodyProfile& body, Index row) {
    std::vector<double> numbers;
    for (const Index j : body.valueColumns) {
        if (const RawCell cell = sheet.cell(row, j); cell.isNumber()) {
            numbers.push_back(cell.value);
        }
    }
    return firstDifferences(numbers);
}

bool goOneWay(const std::vector<double>& steps) {
    return !steps.empty() &&
           std::ranges::all_of(steps, [&](double step) { return step * steps.front() > 0; });
}

/// Rounded wavelengths step a little unevenly; a few numbers must be exact.
bool areEven(const std::vector<double>& steps) {
    const double slack = steps.size() >= 8 ? 0.15 : 1e-6;
    return steps.size() >= 3 && goOneWay(steps) && std::ranges::all_of(steps, [&](double step) {
               return std::abs(step - steps.front()) <= slack * std::abs(step);
           });
}

/// "45um" or "<0.1 mm", over plain numbers.
bool areQuantities(const RawSheet& sheet, const BodyProfile& body, Index row) {
    const auto quantities = [&](Index at) {
        return std::ranges::count_if(body.valueColumns, [&](Index j) {
            const RawCell cell = sheet.cell(at, j);
            return cell.isWord() && classify(sheet, cell) == CellClass::Value && !holdsStamp(sheet, at, j) &&
                   sheet.text(cell).back().isLetter() && !sheet.text(cell).front().isLetter();
        });
    };
    return 2 * quantities(row) > std::ssize(body.valueColumns) && quantities(row + 1) == 0;
}

}  // namespace

bool holdsNumericNames(const RawSheet& sheet, const BodyProfile& body, Index row) {
    if (row + 1 >= sheet.rowCount()) {
        return false;
    }
    if (shapeOf(sheet, body, row).texts > shapeOf(sheet, body, row + 1).texts ||
        areQuantities(sheet, body, row)) {
        return true;
    }
    const std::vector<double> steps = stepsAlong(sheet, body, row);
    const std::vector<double> below = stepsAlong(sheet, body, row + 1);
    if (areEven(steps) && !areEven(below)) {
        return true;
    }
    const RowLabels labels(sheet, body);
    return goOneWay(steps) && !labels.hasUsualCode(row) &&
           ((steps.size() >= 8 && !goOneWay(below)) || (labels.isOdd(row) && !labels.isOdd(row + 1)) ||
            (steps.size() >= 2 && classify(sheet, row, body.columns.front()) != CellClass::Value &&
             !labels.recurs(row, row + 1) &&
             !RowStatistics(sheet, body, row + 1)
                  .couldBeObserved(row, std::min(sheet.rowCount(), row + 200))));
}

}  // namespace covaria::io
