#include "core/simulation/polymer_reactor.h"

#include "core/base/random.h"
#include "core/simulation/examples.h"

#include <cmath>
#include <span>

namespace covaria::simulation {
namespace {

constexpr Index logRows = 8640;
constexpr double logStep = 600;
constexpr double logStart = 1'775'001'600;
/// The powder takes 90 minutes from the reactor to the pellets that are sampled.
constexpr Index residence = 9;
constexpr Index stopBegins = 5200;
constexpr Index stopEnds = 5290;

enum Tag : std::uint8_t { Temperature = 1, Hydrogen, Ethylene };

Table numbered(std::vector<Column> columns) {
    Table table = tableWithRows(std::ssize(columns.front().values));
    table.columns = std::move(columns);
    return table;
}

Table runningReactor() {
    Random random(5);
    const auto tag = [&](const char* name, const char* unit, double mean, double deviation, double phi) {
        Column column{name, unit};
        double state = random.normal();
        while (std::ssize(column.values) < logRows) {
            state = phi * state + std::sqrt(1 - phi * phi) * random.normal();
            column.values.push_back(std::round(100 * (mean + deviation * state)) / 100);
        }
        return column;
    };
    Column time{.name = "Time", .kind = ColumnKind::DateTime};
    for (Index row = 0; row < logRows; ++row) {
        time.values.push_back(logStart + logStep * static_cast<double>(row));
    }
    return numbered(
        {time, tag("Reactor temperature", "°C", 88, 1.2, 0.85), tag("Hydrogen feed", "kg/h", 14, 1, 0.88),
         tag("Ethylene feed", "t/h", 24, 1.5, 0.9), tag("Reactor pressure", "bar", 21, 0.4, 0.95),
         tag("Catalyst feed", "kg/h", 3.2, 0.2, 0.97), tag("Recycle gas flow", "t/h", 640, 15, 0.9),
         tag("Bed level", "%", 62, 2, 0.98), tag("Extruder speed", "rpm", 230, 6, 0.8)});
}

}  // namespace

Table polymerLog() {
    Table log = runningReactor();
    for (Column& column : std::span(log.columns).subspan(1)) {
        std::fill(column.values.begin() + stopBegins, column.values.begin() + stopEnds, 0);
    }
    return log;
}

Table polymerSamples() {
    const Table reactor = runningReactor();
    Random random(7);
    std::vector<Column> columns{{.name = "Sampled", .kind = ColumnKind::DateTime},
                                {"Melt index", "g/10 min"},
                                {.name = "Shift", .kind = ColumnKind::Text, .levels = {"A", "B", "C"}}};
    for (Index row = 30; row < logRows; row += 20 + random.below(9)) {
        if (row >= stopBegins && row < stopEnds + 2 * residence) {
            continue;
        }
        const auto made = [&](Tag tag) { return reactor.columns[tag].values[row - residence]; };
        const double index =
            2 + 0.1 * (made(Temperature) - 88) + 3 * (made(Hydrogen) / made(Ethylene) - 14.0 / 24);
        columns[0].values.push_back(reactor.columns[0].values[row] +
                                    60 * static_cast<double>(random.below(10)));
        columns[1].values.push_back(std::round(100 * random.normal(index, 0.06)) / 100);
        columns[2].values.push_back(std::fmod(std::floor(static_cast<double>(row) / 48), 3));
    }
    return numbered(std::move(columns));
}

}  // namespace covaria::simulation
