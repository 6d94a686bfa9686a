#include "core/simulation/paper_machine.h"

#include "core/base/random.h"
#include "core/simulation/examples.h"

#include <cmath>

namespace covaria::simulation {
namespace {

constexpr Index rows = 3024;
constexpr Index rowsPerLot = 126;
constexpr Index firstStoppedRow = 1700;
constexpr Index stoppedRows = 48;
constexpr Index mistypedRow = 812;
/// The drying cylinders take 40 minutes to warm up.
constexpr Index steamDelay = 4;

/// An AR(1) series of variance 1.
std::vector<double> ar1Series(double phi, Random& random) {
    std::vector<double> values{random.normal()};
    while (std::ssize(values) < rows) {
        values.push_back(phi * values.back() + std::sqrt(1 - phi * phi) * random.normal());
    }
    return values;
}

std::vector<double> lotByLot(Random& random) {
    std::vector<double> values;
    while (std::ssize(values) < rows) {
        values.insert(values.end(), rowsPerLot, random.normal());
    }
    return values;
}

template <typename Function>
Column columnOf(const char* name, const char* unit, Function valueAt) {
    Column column{name, unit};
    for (Index row = 0; row < rows; ++row) {
        column.values.push_back(std::round(100 * valueAt(row)) / 100);
    }
    return column;
}

}  // namespace

Table paperMachine() {
    Random random(3);
    const std::vector<double> speed = ar1Series(0.97, random);
    const std::vector<double> steam = ar1Series(0.95, random);
    const std::vector<double> load = ar1Series(0.96, random);
    const std::vector<double> lotShift = lotByLot(random);
    const std::vector<double> feltWear = ar1Series(0.995, random);
    const auto sensor = [&](const char* name, const char* unit, double mean, double deviation,
                            const std::vector<double>& series) {
        return columnOf(name, unit, [&](Index row) { return mean + deviation * series[row]; });
    };
    const auto follower = [&](const char* name, const char* unit, double mean, double deviation,
                              const std::vector<double>& leader) {
        const std::vector<double> own = ar1Series(0.9, random);
        return columnOf(name, unit,
                        [&](Index row) { return mean + deviation * (0.9 * leader[row] + 0.35 * own[row]); });
    };

    Table table = tableWithRows(rows);
    table.columns = {
        columnOf("Time", "", [](Index row) { return 1'772'409'600 + 600 * static_cast<double>(row); }),
        columnOf("Pulp lot", "",
                 [](Index row) { return 4101 + std::floor(static_cast<double>(row) / rowsPerLot); }),
        sensor("Pulp freeness", "ml", 430, 25, lotByLot(random)),
        sensor("Fibre length", "mm", 2.1, 0.2, lotByLot(random)),
        sensor("Hall humidity", "%", 52, 6, ar1Series(0.998, random)),
        sensor("River temperature", "°C", 11, 1.5, ar1Series(0.999, random)),
        // From here on, a column falls to zero when the machine stands.
        columnOf("Moisture", "%",
                 [&](Index row) {
                     const double typed = row == mistypedRow ? 10 : 1;
                     return typed *
                            (7 + 0.35 * speed[row] - 0.3 * steam[std::max<Index>(row - steamDelay, 0)] +
                             0.6 * std::max(-0.5 - load[row], 0.0) + 0.2 * lotShift[row] +
                             0.2 * feltWear[row] + random.normal(0, 0.1));
                 }),
        sensor("Machine speed", "m/min", 1150, 30, speed), sensor("Steam pressure", "bar", 4.2, 0.25, steam),
        sensor("Press load", "kN/m", 82, 4, load), follower("Drive power", "kW", 2400, 90, speed),
        follower("Condensate flow", "t/h", 38, 2, steam),
        sensor("Headbox flow", "m³/h", 2900, 70, ar1Series(0.98, random)),
        sensor("Wire vacuum", "kPa", 46, 2, ar1Series(0.9, random)),
        sensor("Retention aid", "g/t", 310, 20, ar1Series(0.8, random)),
        sensor("Reel tension", "N/m", 420, 15, ar1Series(0.6, random))};
    table.columns[0].kind = ColumnKind::DateTime;
    for (Column& column : std::span(table.columns).subspan(6)) {
        std::fill_n(column.values.begin() + firstStoppedRow, stoppedRows, 0);
    }
    return table;
}

}  // namespace covaria::simulation
