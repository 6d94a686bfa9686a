#include "tests/support/plant_logs.h"

#include "core/simulation/generators.h"

namespace covaria::test {

Matrix slowColumns(Index rows, Index columns, double autocorrelation, Random& random) {
    Matrix x = simulation::normalMatrix(rows, columns, random);
    for (Index row = 1; row < rows; ++row) {
        x.row(row) =
            autocorrelation * x.row(row - 1) + std::sqrt(1 - autocorrelation * autocorrelation) * x.row(row);
    }
    return x;
}

Vector later(const Vector& values, Index rows) {
    Vector delayed = Vector::Constant(values.size(), values[0]);
    delayed.tail(values.size() - rows) = values.head(values.size() - rows);
    return delayed;
}

Indices scatteredLots(Index rows, Index count, Random& random) {
    Indices lots = random.permutation(rows);
    for (Index& lot : lots) {
        lot %= count;
    }
    return lots;
}

Table stamped(Table table) {
    Column time{.name = "Time", .kind = ColumnKind::DateTime};
    for (Index row = 0; row < table.rowCount(); ++row) {
        time.values.push_back(1'767'225'600 + 600 * static_cast<double>(row));
    }
    table.append(std::move(time));
    return table;
}

}  // namespace covaria::test
