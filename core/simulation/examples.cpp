#include "core/simulation/examples.h"

#include "core/simulation/generators.h"
#include "core/simulation/moulding_press.h"
#include "core/simulation/paper_machine.h"
#include "core/simulation/polymer_reactor.h"
#include "core/simulation/steel_line.h"
#include "core/simulation/turning_cell.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <array>
#include <numeric>

namespace covaria::simulation {
namespace {

/// Fewer wafers than sensors, and effects in three groups: the case that CLERE was made for.
Table etchChamber() {
    constexpr Index wafers = 100;
    constexpr Index sensors = 150;
    Random random(7);
    const Matrix x = normalMatrix(wafers, sensors, random);
    Vector effects = Vector::Zero(sensors);
    const Indices order = random.permutation(sensors);
    for (Index k = 0; k < 20; ++k) {
        effects[order[k]] = random.normal(k < 12 ? 2 : -3, 0.05);
    }
    const Vector depth = noisyResponse(x, effects, 1.5, random);

    const auto rounded = [](const Vector& values) {
        return toStdVector((values.array() * 100).round() / 100);
    };
    Table table = tableWithRows(wafers);
    table.columns.push_back({.name = "Etch depth", .unit = "nm", .values = rounded(depth.array() + 420)});
    for (Index j = 0; j < sensors; ++j) {
        table.columns.push_back({.name = QStringLiteral("Emission %1 nm").arg(250 + 4 * j),
                                 .values = rounded(x.col(j).array() + random.uniform(10, 40))});
    }
    return table;
}

/// A kiln whose fuel, which nobody records, changes every few days.
Table cementKiln() {
    constexpr Index hours = 900;
    constexpr double firstHour = 1'772'323'200;
    constexpr std::array shifts{0.0, 0.5, 1.2};
    const Matrix signatures{{3.2, 2.6, 1.9}, {180, 260, 300}, {820, 700, 760}};
    Random random(11);
    Table table = tableWithRows(hours);
    table.columns = {{.name = "Time", .kind = ColumnKind::DateTime},
                     {"Free lime", "%"},
                     {"Burning zone temperature", "°C"},
                     {"Feed rate", "t/h"},
                     {"Lime saturation", "%"},
                     {"Oxygen", "%"},
                     {"Carbon monoxide", "ppm"},
                     {"Nitrogen oxides", "ppm"},
                     {.name = "Flame", .kind = ColumnKind::Text, .levels = {"bright", "lazy", "smoky"}}};
    Index fuel = 0;
    for (Index hour = 0; hour < hours; ++hour) {
        fuel = random.uniform() < 0.02 ? (fuel + 1 + random.below(2)) % 3 : fuel;
        const double temperature = random.normal(1440, 18);
        const double feed = random.normal(160, 8);
        const double saturation = random.normal(97, 1.5);
        const double lime = 1.6 + shifts[fuel] - 0.012 * (temperature - 1440) + 0.02 * (feed - 160) +
                            0.1 * (saturation - 97) + random.normal(0, 0.15);
        const std::array values{firstHour + 3600 * static_cast<double>(hour),
                                lime,
                                temperature,
                                feed,
                                saturation,
                                signatures(0, fuel) + 0.3 * (random.gamma(2) - 2),
                                signatures(1, fuel) * std::exp(random.normal(0, 0.2)),
                                random.normal(signatures(2, fuel), 50),
                                static_cast<double>(random.uniform() < 0.6 ? fuel : random.below(3))};
        for (Index j = 0; j < table.columnCount(); ++j) {
            table.columns[j].values.push_back(
                j >= 5 && random.uniform() < 0.04 ? missingValue : std::round(100 * values[j]) / 100);
        }
    }
    return table;
}

}  // namespace

Table tableWithRows(Index rows) {
    Table table{.sourceRows = std::vector<std::int32_t>(rows)};
    std::iota(table.sourceRows.begin(), table.sourceRows.end(), 1);
    return table;
}

Table numberedTable(const Matrix& x, const Vector& y) {
    Table table = tableWithRows(y.size());
    for (Index j = 0; j < x.cols(); ++j) {
        table.columns.push_back({.name = QStringLiteral("x%1").arg(j + 1), .values = toStdVector(x.col(j))});
    }
    table.columns.push_back({.name = "y", .values = toStdVector(y)});
    return table;
}

std::vector<Example> examples() {
    std::vector<Example> all{
        {"steel", Tr::tr("Hot strip mill (simulated)"),
         Tr::tr(
             "1,200 coils with correlated sensors and gaps. Four causes of a scale defect were planted: soak "
             "temperature, descaler pressure, silicon and roll wear."),
         "Scale defects", steelLine},
        {"plant", Tr::tr("Paper machine log (simulated)"),
         Tr::tr(
             "Three weeks of a log with drift, pulp lots, a stop and a typing error. Three causes of wet "
             "paper were planted: machine speed, steam pressure 40 minutes earlier, and a press load below "
             "80 kN/m."),
         "Moisture", paperMachine},
        {"polymer",
         Tr::tr("Polymer laboratory (simulated)"),
         Tr::tr("Two files to join: the laboratory's samples, and the reactor's log. The melt index rises "
                "with the "
                "temperature and with the ratio of hydrogen to ethylene, both 90 minutes earlier."),
         "Melt index",
         polymerSamples,
         {},
         [] {
             Table log = polymerLog();
             log.name = Tr::tr("Reactor log (simulated)");
             return log;
         }},
        {"wide", Tr::tr("Etch chamber (simulated)"),
         Tr::tr("100 wafers and 150 sensors, for CLERE. Twelve sensors raise the etch depth alike, eight "
                "lower it "
                "alike, and the rest do nothing."),
         "Etch depth", etchChamber},
        {"kiln",
         Tr::tr("Cement kiln (simulated)"),
         Tr::tr("900 hours, for hidden regimes. Three unrecorded fuels shift the free lime by 0, 0.5 and 1.2 "
                "points, and the gases and the flame hint at which is burning."),
         "Free lime",
         cementKiln,
         {{"method", "regimes"},
          {"proxies", QStringList{"Oxygen", "Carbon monoxide", "Nitrogen oxides", "Flame"}}}},
        {"lathe", Tr::tr("Turning cell (simulated)"),
         Tr::tr("2,400 parts, to show drivers that must be derived from the columns. The bore grows as an "
                "insert wears, is large just after a change of product, and varies more in fixture F3. The "
                "coolant's temperature also has an effect."),
         "Bore error", turningCell},
        {"moulding", Tr::tr("Moulding press (simulated)"),
         Tr::tr(
             "600 hours of a press whose parts warp, to show every step from a defect to a proven fix. Three "
             "settings have an effect, and a fourth only seems to. The simulated press can run your trial."),
         "Warpage", mouldingHistory},
    };
    for (Example& example : all) {
        example.generate = [title = example.title, generate = example.generate] {
            Table table = generate();
            table.name = title;
            return table;
        };
    }
    return all;
}

Example findExample(const QString& key) {
    QStringList keys;
    for (const Example& example : examples()) {
        if (example.key == key) {
            return example;
        }
        keys << example.key;
    }
    throw usageError(
        Tr::tr("There is no example named %1. The examples are %2.").arg(quoted(key), formatList(keys)));
}

}  // namespace covaria::simulation
