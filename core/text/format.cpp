#include "core/text/format.h"

#include "core/base/power_of_ten.h"
#include "core/text/tr.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace covaria {

QString formatNumber(double value, int digits) {
    if (!std::isfinite(value)) {
        return QStringLiteral("–");
    }
    const double size = std::abs(value);
    if (size >= powerOfTen(digits - 1) && size < 1e9) {
        return QLocale().toString(value, 'f', 0);
    }
    return QLocale().toString(value == 0 ? 0.0 : value, 'g', digits);
}

QString formatCount(Index count) {
    return QLocale().toString(static_cast<qlonglong>(count));
}

int decimalsShowing(double size, int digits) {
    return size > 0 && std::isfinite(size)
               ? std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))))
               : 0;
}

double roundStep(double least) {
    const double power = powerOfTen(std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * power >= least) {
            return multiple * power;
        }
    }
    return 10 * power;
}

QString formatDecimals(double value, int decimals) {
    const bool vanishes = std::abs(value) < 0.5 * powerOfTen(-decimals);
    return std::isfinite(value) ? QLocale().toString(vanishes ? 0.0 : value, 'f', decimals)
                                : formatNumber(value);
}

QString formatRounded(double value, double uncertainty) {
    const double size = std::abs(value);
    if (!std::isfinite(value + uncertainty) || uncertainty <= 1e-6 * size || uncertainty <= 0) {
        return formatNumber(value, 6);
    }
    const double step = powerOfTen(std::floor(std::log10(uncertainty)) - 1);
    return formatNumber(step > 1 ? std::round(value) : step * std::round(value / step), 9);
}

QString formatPercent(double share) {
    const double percent = 100 * share;
    const double margin = std::min(std::abs(percent), std::abs(100 - percent));
    int decimals = 0;
    if (std::abs(percent - std::round(percent)) > 1e-9 && (std::abs(percent) < 10 || margin < 0.95)) {
        decimals = std::clamp(static_cast<int>(std::ceil(-std::log10(margin) - 1e-9)), 1, 4);
    }
    return Tr::tr("%1%", "percentage").arg(QLocale().toString(percent, 'f', decimals));
}

QString formatTimeLeft(double secondsSpent, double progress) {
    if (secondsSpent < 2 || progress < 0.05 || progress >= 1) {
        return {};
    }
    const double seconds = secondsSpent * (1 - progress) / progress;
    if (seconds > 90) {
        return Tr::tr("about %1 min left").arg(formatCount(std::lround(seconds / 60)));
    }
    // Finer steps would only flicker.
    const double step = seconds > 10 ? 5 : 1;
    return Tr::tr("about %1 s left").arg(formatCount(std::lround(step * std::ceil(seconds / step))));
}

std::pair<QString, double> unitOfDuration(double seconds) {
    // "90 min" reads better than "1.5 h", but "1 h" better than "60 min".
    const auto suits = [&](double unit) { return seconds == unit || seconds >= 2 * unit; };
    if (suits(86'400)) {
        return {Tr::tr("d", "days"), 86'400};
    }
    if (suits(3600)) {
        return {Tr::tr("h", "hours"), 3600};
    }
    return suits(60) ? std::pair(Tr::tr("min", "minutes"), 60.0) : std::pair(Tr::tr("s", "seconds"), 1.0);
}

QString formatDuration(double seconds) {
    const auto [unit, length] = unitOfDuration(seconds);
    return withUnit(formatNumber(seconds / length, 2), unit);
}

QString formatNames(QStringList names, Index most) {
    std::ranges::transform(names, names.begin(), [](const QString& name) { return quoted(name); });
    return formatList(names, most);
}

QString withUnit(const QString& text, const QString& unit) {
    return unit.isEmpty() ? text : text + u' ' + unit;
}

QString quoted(const QString& name) {
    constexpr Index longest = 80;
    return Tr::tr("“%1”").arg(name.size() > longest ? name.left(longest) + u'…' : name);
}

QString labelled(const QString& label, const QString& value) {
    return Tr::tr("%1: %2", "a label and its value").arg(label, value);
}

QString printable(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control || character.unicode() >= 0xfffe) {
            character = u' ';
        }
    }
    return text;
}

QString withCopies(const QStringList& names) {
    return names.size() == 1
               ? names.front()
               : Tr::tr("%1 and %Ln near {copy|copies}", nullptr, names.size() - 1).arg(names.front());
}

QString formatList(const QStringList& items, Index most) {
    if (items.size() < 2) {
        return items.value(0);
    }
    const Index shown = std::min<Index>(most, items.size() - 1);
    const QString last =
        items.size() > most + 1 ? Tr::tr("%Ln more", nullptr, items.size() - most) : items.last();
    return Tr::tr("%1 and %2").arg(items.first(shown).join(", "), last);
}

}  // namespace covaria
