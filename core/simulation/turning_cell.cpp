#include "core/simulation/turning_cell.h"

#include "core/base/random.h"
#include "core/simulation/examples.h"

#include <array>
#include <cmath>

namespace covaria::simulation {

Table turningCell() {
    constexpr Index parts = 2400;
    constexpr double firstPart = 1'780'300'800;
    constexpr double minutesPerPart = 5;
    Random random(3);
    Table table = tableWithRows(parts);
    table.columns = {{.name = "Time", .kind = ColumnKind::DateTime},
                     {"Bore error", "µm"},
                     {.name = "Insert", .kind = ColumnKind::Text, .levels = {"I-101"}},
                     {.name = "Product", .kind = ColumnKind::Text, .levels = {"Flange", "Hub", "Sleeve"}},
                     {.name = "Fixture", .kind = ColumnKind::Text, .levels = {"F1", "F2", "F3", "F4"}},
                     {"Coolant temperature", "°C"},
                     {"Spindle load", "%"},
                     {"Blank hardness", "HB"},
                     {"Air pressure", "bar"}};
    QStringList& inserts = table.columns[2].levels;
    Index product = 0;
    double coolant = 0;
    double air = 0;
    for (Index part = 0, newInsert = 0, life = 90, newProduct = -30, run = 70; part < parts; ++part) {
        if (part == newInsert + life) {
            inserts << QString("I-%1").arg(101 + inserts.size());
            newInsert = part;
            life = 70 + random.below(70);
        }
        if (part == newProduct + run) {
            product = (product + 1 + random.below(2)) % 3;
            newProduct = part;
            run = 40 + random.below(50);
        }
        const Index fixture = random.below(4);
        const double wear = static_cast<double>(part - newInsert) / 100;
        const double settling = std::exp(-static_cast<double>(part - newProduct) / 4);
        coolant = 0.9 * coolant + random.normal(0, 0.65);
        air = 0.8 * air + random.normal(0, 0.1);
        const std::array values{firstPart + 60 * minutesPerPart * static_cast<double>(part),
                                8 * wear + 9 * settling + 0.8 * coolant +
                                    random.normal(-4, fixture == 2 ? 3.5 : 1.4),
                                static_cast<double>(inserts.size() - 1),
                                static_cast<double>(product),
                                static_cast<double>(fixture),
                                24 + coolant,
                                random.normal(55 + 9 * wear, 2.5),
                                random.normal(210, 6),
                                6 + air};
        for (Index j = 0; j < table.columnCount(); ++j) {
            table.columns[j].values.push_back(std::round(100 * values[j]) / 100);
        }
    }
    return table;
}

}  // namespace covaria::simulation
