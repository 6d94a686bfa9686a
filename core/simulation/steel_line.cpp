#include "core/simulation/steel_line.h"

#include "core/base/matrix.h"
#include "core/base/random.h"
#include "core/simulation/examples.h"

namespace covaria::simulation {
namespace {

using Signal = Eigen::ArrayXd;
constexpr Index coils = 1200;

/// Draws signals, and records them as the plant's historian would: rounded, and with outages.
class Historian {
public:
    Signal noise(double deviation) {
        return draw([&](Index) { return random_.normal(0, deviation); });
    }

    /// A quantity that is held near one of a few set points.
    Signal setting(const std::vector<double>& setPoints, double deviation) {
        const Signal chosen = draw([&](Index) { return setPoints[random_.below(std::ssize(setPoints))]; });
        return chosen + noise(deviation);
    }

    template <typename Rule>
    Signal draw(const Rule& rule) {
        Signal signal(coils);
        for (Index coil = 0; coil < coils; ++coil) {
            signal[coil] = rule(coil);
        }
        return signal;
    }

    /// Returns the values as recorded.
    Signal record(const QString& name, const QString& unit, int decimals, const Signal& signal) {
        const double scale = std::pow(10, decimals);
        Signal rounded = (signal * scale).round() / scale;
        table_.columns.push_back({.name = name, .unit = unit, .values = toStdVector(rounded)});
        return rounded;
    }

    /// A record whose true value differs from `signal` by a noise of its own.
    Signal measure(const QString& name, const QString& unit, int decimals, const Signal& signal,
                   double deviation) {
        return record(name, unit, decimals, signal + noise(deviation));
    }

    void recordCategory(const QString& name, const QStringList& levels, const Signal& codes) {
        table_.columns.push_back({name, {}, ColumnKind::Text, toStdVector(codes), levels});
    }

    void recordTime(const QString& name, const Signal& seconds) {
        table_.columns.push_back({name, {}, ColumnKind::DateTime, toStdVector(seconds)});
    }

    /// Blanks the named columns together, in `count` runs of `length` coils.
    void loseRuns(const QStringList& names, Index count, Index length) {
        for (Index run = 0; run < count; ++run) {
            const Index first = random_.below(coils - length);
            for (const QString& name : names) {
                std::fill_n(table_.columns[table_.indexOf(name)].values.begin() + first, length,
                            missingValue);
            }
        }
    }

    Random& random() { return random_; }
    Table take() { return std::move(table_); }

private:
    Random random_{2015};
    Table table_ = tableWithRows(coils);
};

void recordIdentity(Historian& plant) {
    QStringList identifiers;
    for (Index coil = 0; coil < coils; ++coil) {
        identifiers << QStringLiteral("C%1").arg(410'001 + coil);
    }
    const Signal order = Signal::LinSpaced(coils, 0, coils - 1);
    plant.recordCategory("Coil", identifiers, order);
    constexpr double firstOfMarch2025 = 1'740'787'200;
    plant.recordTime("Rolled at", firstOfMarch2025 + 420 * order);
    plant.recordCategory("Crew", {"A", "B", "C"},
                         plant.draw([](Index coil) { return static_cast<double>(coil / 69 % 3); }));
}

struct Chemistry {
    Signal silicon;
    Signal carbonEquivalent;
};

Chemistry recordChemistry(Historian& plant) {
    const Signal carbon = plant.record("Carbon", "%", 3, plant.setting({0.05, 0.09, 0.16}, 0.008));
    const Signal manganese = plant.record("Manganese", "%", 2, plant.setting({0.45, 0.9, 1.4}, 0.06));
    const Signal silicon = plant.record("Silicon", "%", 3, plant.setting({0.06, 0.06, 0.18, 0.3}, 0.012));
    const Signal chromium = plant.record("Chromium", "%", 3, plant.setting({0.04, 0.04, 0.2}, 0.008));
    plant.record("Phosphorus", "ppm", 0, plant.setting({110, 160}, 15));
    plant.record("Sulphur", "ppm", 0, plant.setting({40, 85}, 9));
    plant.record("Nitrogen", "ppm", 0, plant.setting({45}, 7));
    return {silicon, plant.record("Carbon equivalent", "%", 3, carbon + manganese / 6 + chromium / 5)};
}

void recordStands(Historian& plant, const Signal& load, const Signal& speed) {
    for (int stand = 1; stand <= 5; ++stand) {
        const double share = 1.12 - 0.12 * stand;
        const Signal force =
            plant.measure(QStringLiteral("F%1 force").arg(stand), "MN", 2, share * load, 0.45);
        plant.measure(QStringLiteral("F%1 current").arg(stand), "A", 0, 140 * force + 95 * speed, 110);
    }
}

}  // namespace

Table steelLine() {
    Historian plant;
    recordIdentity(plant);
    const Chemistry steel = recordChemistry(plant);
    const Signal width = plant.record("Slab width", "mm", 0, plant.setting({1050, 1250, 1500}, 25));
    const Signal length = plant.record("Slab length", "m", 2, plant.setting({8.5, 10.5}, 0.25));
    plant.record("Ordered width", "in", 4, width / 25.4);
    plant.measure("Slab weight", "t", 2, width * length * 0.22 * 7.85 / 1000, 0.15);

    const Signal soak = plant.record("Soak temperature", "°C", 0, plant.setting({1195, 1225, 1260}, 6));
    const Signal heating = plant.record("Time in furnace", "min", 0, plant.setting({160, 160, 190, 240}, 9));
    const Signal oxygen = plant.record("Furnace oxygen", "%", 1, plant.setting({1.6, 2.8}, 0.25));
    plant.measure("Fuel gas flow", "Nm³/h", 0, 9000 + 21 * (soak - 1200) + 420 * oxygen, 160);
    const Signal heat = 0.9 * (soak - 1225) + 0.22 * (heating - 180);
    plant.measure("Discharge temperature", "°C", 0, 1205 + heat, 5);
    const Signal pressure = plant.record("Descaler pressure", "bar", 0, plant.setting({165, 190, 215}, 4));
    plant.measure("Descaler flow", "m³/h", 0, 29 * pressure.sqrt(), 5);
    plant.measure("Roughing exit temperature", "°C", 0, 1085 + 0.75 * heat - 0.35 * (pressure - 190), 5);

    const Signal speed = plant.record("Exit speed", "m/s", 2, plant.setting({8, 10, 12.5}, 0.35));
    const Signal thickness = plant.record("Strip thickness", "mm", 2, plant.setting({2, 2.8, 4}, 0.12));
    const Signal wear =
        plant.record("Roll wear", "km", 1, plant.draw([&](Index) { return plant.random().uniform(0, 90); }));
    recordStands(plant,
                 21 + 0.011 * (width - 1250) + 17 * (steel.carbonEquivalent - 0.27) - 1.7 * (thickness - 3),
                 speed);
    plant.measure("Finishing temperature", "°C", 0, 880 + 0.45 * (soak - 1225) + 7 * (speed - 10), 5);
    const Signal cooling = plant.record("Cooling water", "m³/h", 0, plant.setting({3200, 4400, 5600}, 180));
    plant.measure("Coiling temperature", "°C", 0, 620 - 0.04 * (cooling - 4400) + 9 * (speed - 10), 8);
    plant.measure("Hall temperature", "°C", 1, 17 + 4 * Signal::LinSpaced(coils, 0, 36.6).sin(), 0.8);
    plant.record("Work roll diameter", "mm", 0, Signal::Constant(coils, 760));

    const Signal causes =
        0.05 * (soak - 1225) - 0.055 * (pressure - 190) + 9 * (steel.silicon - 0.15) + 0.024 * (wear - 45);
    plant.record("Scale defects", "per km", 2, (7 + causes + plant.noise(1)).max(0));

    plant.loseRuns({"Phosphorus", "Sulphur", "Nitrogen"}, 14, 6);
    plant.loseRuns({"Roughing exit temperature"}, 2, 45);
    plant.loseRuns({"F4 force", "F4 current"}, 1, 30);
    plant.loseRuns({"Descaler flow"}, 22, 1);
    plant.loseRuns({"Furnace oxygen"}, 5, 4);
    return plant.take();
}

}  // namespace covaria::simulation
