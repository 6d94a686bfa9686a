#include "core/simulation/moulding_press.h"

#include "core/simulation/examples.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::simulation {

namespace {

struct PressSetting {
    const char* name;
    const char* unit;
    double usual;
    double deviation;
};

constexpr std::array pressSettings{
    PressSetting{"Melt temperature", "°C", 235, 4}, PressSetting{"Holding pressure", "bar", 600, 40},
    PressSetting{"Cooling time", "s", 18, 2},       PressSetting{"Injection speed", "mm/s", 80, 5},
    PressSetting{"Mould temperature", "°C", 55, 3}, PressSetting{"Back pressure", "bar", 70, 6}};
constexpr std::size_t injectionSpeed = 3;
constexpr double firstShot = 1'788'220'800;
constexpr Index hoursOfHistory = 600;

/// A setting that is held still varies by this share of its usual scatter.
constexpr double scatterWhenHeld = 0.25;

/// Each in its standard deviations from its usual value.
using PressState = std::array<double, pressSettings.size()>;

double warpageAt(const PressState& state, double stiffness, Random& random) {
    const double warpage = 0.52 + 0.048 * state[0] - 0.045 * state[1] - 0.03 * state[2] +
                           0.014 * state[1] * state[2] + 0.03 * stiffness + random.normal(0, 0.015);
    return std::round(1000 * warpage) / 1000;
}

Table pressLog(Index firstHour, Index hours, const QMap<QString, double>& held, Random& random) {
    Table table = tableWithRows(hours);
    table.columns = {{.name = "Time", .kind = ColumnKind::DateTime}, {"Warpage", "mm"}};
    std::ranges::for_each(pressSettings, [&](const PressSetting& setting) {
        table.columns.push_back({setting.name, setting.unit});
    });
    for (Index hour = firstHour; hour < firstHour + hours; ++hour) {
        const double stiffness = random.normal();
        PressState state{};
        for (std::size_t k = 0; k < state.size(); ++k) {
            const PressSetting& setting = pressSettings[k];
            state[k] = k == injectionSpeed ? 0.8 * stiffness + random.normal(0, 0.6) : random.normal();
            if (held.contains(setting.name)) {
                state[k] =
                    (held[setting.name] - setting.usual) / setting.deviation + scatterWhenHeld * state[k];
            }
            table.columns[k + 2].values.push_back(
                std::round(10 * (setting.usual + setting.deviation * state[k])) / 10);
        }
        table.columns[0].values.push_back(firstShot + 3600 * static_cast<double>(hour));
        table.columns[1].values.push_back(warpageAt(state, stiffness, random));
    }
    return table;
}

QString pressSettingsSentence() {
    return Tr::tr("The settings of the simulated press are %1.")
        .arg(formatNames(
            mapped<QList>(pressSettings, [](const PressSetting& setting) { return QString(setting.name); })));
}

}  // namespace

Table mouldingHistory() {
    Random random(5);
    return pressLog(0, hoursOfHistory, {}, random);
}

Table mouldingWeek(const QMap<QString, double>& settings, Random& random) {
    for (const QString& name : settings.keys()) {
        if (std::ranges::none_of(pressSettings,
                                 [&](const PressSetting& setting) { return name == setting.name; })) {
            throw usageError(Tr::tr("There is no setting named %1.").arg(quoted(name)) + u' ' +
                             pressSettingsSentence());
        }
    }
    return pressLog(hoursOfHistory, Index{7} * 24, settings, random);
}

Table mouldingTrial(Table sheet, Random& random) {
    const auto columns = mapped(
        pressSettings, [&](const PressSetting& setting) { return sheet.find(setting.name).value_or(-1); });
    if (std::ranges::max(columns) < 0) {
        throw dataError(Tr::tr("%1 is not a run sheet for the simulated press.").arg(sheet.name) + u' ' +
                        pressSettingsSentence());
    }
    if (!sheet.find("Warpage")) {
        sheet.append({"Warpage", "mm", ColumnKind::Numeric, std::vector(sheet.rowCount(), missingValue)});
    }
    Column& results = sheet.columns[sheet.indexOf("Warpage")];
    for (Index row = 0; row < sheet.rowCount(); ++row) {
        PressState state{};
        for (std::size_t k = 0; k < state.size(); ++k) {
            state[k] = columns[k] < 0 ? 0
                                      : (sheet.columns[columns[k]].values[row] - pressSettings[k].usual) /
                                            pressSettings[k].deviation;
        }
        const double stiffness = random.normal();
        const double warpage = warpageAt(state, stiffness, random);
        results.values[row] = std::isnan(results.values[row]) ? warpage : results.values[row];
    }
    return sheet;
}

}  // namespace covaria::simulation
