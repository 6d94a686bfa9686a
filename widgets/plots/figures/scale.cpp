#include "widgets/plots/figures/scale.h"

#include "core/text/format.h"
#include "widgets/plots/figures/time_ticks.h"

#include <algorithm>

namespace covaria::widgets {
namespace {

// Between these, a round number is written with six digits at the most.
constexpr double leastPlainSize = 1e-3;
constexpr double greatestPlainSize = 1e6;

/// Enough to tell multiples of the step apart.
int digitsFor(double size, double step) {
    return std::clamp(static_cast<int>(std::log10(std::max(size, step) / step)) + 3, 3, 15);
}

std::vector<double> multiplesBetween(double step, double low, double high) {
    std::vector<double> values;
    const double first = std::ceil(low / step - 1e-9);
    for (int k = 0; k < 100 && (first + k) * step <= high + 1e-9 * step; ++k) {
        values.push_back((first + k) * step);
    }
    return values;
}

}  // namespace

Scale::Scale(const Axis& axis)
    : logarithmic_(axis.logarithmic), wholeNumbers_(axis.wholeNumbers), time_(axis.time),
      levels_(axis.levels) {
    include(axis.mustShow);
}

void Scale::include(std::span<const double> values) {
    for (const double value : values) {
        if (const double position = transformed(value); std::isfinite(position)) {
            low_ = std::min(low_, position);
            high_ = std::max(high_, position);
        }
    }
}

void Scale::pad(double share) {
    if (low_ > high_) {
        low_ = 0;
        high_ = 1;
    }
    // Differences of mere rounding would fill the axis with equal labels.
    const bool flat = high_ - low_ <= 1e-11 * std::abs(high_);
    const double margin =
        flat ? std::max(0.05 * std::abs(high_), high_ == 0 ? 1.0 : 0.0) : share * (high_ - low_);
    low_ -= margin;
    high_ += margin;
}

Scale Scale::part(double from, double to) const {
    Scale narrowed = *this;
    narrowed.low_ = std::lerp(low_, high_, from);
    narrowed.high_ = std::lerp(low_, high_, to);
    return narrowed;
}

void Scale::setPixels(double start, double end) {
    startPixel_ = start;
    endPixel_ = end;
}

double Scale::toValue(double pixel) const {
    const double position = std::lerp(low_, high_, (pixel - startPixel_) / (endPixel_ - startPixel_));
    return logarithmic_ ? std::pow(10, position) : position;
}

std::vector<double> Scale::decadeTicks(Index most) const {
    for (const std::vector<double>& multiples : {std::vector<double>{1, 2, 3, 5}, {1, 2, 5}, {1, 3}}) {
        std::vector<double> values;
        for (const double decade : multiplesBetween(1, std::floor(low_), high_)) {
            for (const double multiple : multiples) {
                values.push_back(multiple * std::pow(10, decade));
            }
        }
        std::erase_if(values, [&](double value) {
            return std::log10(value) < low_ - 1e-9 || std::log10(value) > high_ + 1e-9;
        });
        if (std::ssize(values) <= most) {
            return values;
        }
    }
    return mapped(multiplesBetween(std::ceil((high_ - low_) / static_cast<double>(most)), low_, high_),
                  [](double decade) { return std::pow(10, decade); });
}

std::vector<Scale::Tick> Scale::levelTicks(Index most) const {
    const double high = std::min(high_, static_cast<double>(levels_.size() - 1));
    const double low = std::max(low_, 0.0);
    const double step = std::max(1.0, std::ceil((high - low + 1) / static_cast<double>(most)));
    return mapped(multiplesBetween(step, low, high),
                  [&](double level) { return Tick{level, levels_.value(std::lround(level))}; });
}

std::vector<Scale::Tick> Scale::ticks(Index most) const {
    most = std::max<Index>(most, 2);
    if (!levels_.isEmpty()) {
        return levelTicks(most);
    }
    if (time_ != Axis::Time::None) {
        return timeTicks(low_, high_, most, time_);
    }
    std::vector<double> values;
    int digits = 3;
    if (logarithmic_ && high_ - low_ > 0.7) {
        values = decadeTicks(most);
    } else if (high_ > low_) {
        const double low = logarithmic_ ? std::pow(10, low_) : low_;
        const double high = logarithmic_ ? std::pow(10, high_) : high_;
        const auto stepFor = [&](Index count) {
            return std::max(roundStep((high - low) / static_cast<double>(count)), wholeNumbers_ ? 1.0 : 0.0);
        };
        double step = stepFor(most);
        // A lone tick gives no scale. A fifth of the range, rounded up, fits twice.
        for (Index count = most + 1; count <= 5 && multiplesBetween(step, low, high).size() < 2; ++count) {
            step = stepFor(count);
        }
        values = multiplesBetween(step, low, high);
        digits = digitsFor(std::max(std::abs(low), std::abs(high)), step);
    }
    return mapped(values, [&](double value) { return Tick{value, formatNumber(value, digits)}; });
}

Scale::Ruler Scale::ruler(Index most) const {
    Ruler made{ticks(most)};
    if (made.ticks.size() < 2 || logarithmic_ || wholeNumbers_ || !levels_.isEmpty() ||
        time_ != Axis::Time::None) {
        return made;
    }
    const double size = std::max(std::abs(made.ticks.front().value), std::abs(made.ticks.back().value));
    const double step = made.ticks[1].value - made.ticks[0].value;
    // Large numbers that differ in their last digits would get no shorter.
    if (size >= leastPlainSize && (size < greatestPlainSize || step < 1000)) {
        return made;
    }
    // Engineers count in thousands.
    made.power = 3 * static_cast<int>(std::floor(std::log10(size) / 3 + 1e-9));
    const int digits = digitsFor(size, step);
    for (Tick& tick : made.ticks) {
        tick.label = formatNumber(tick.value / std::pow(10, made.power), digits);
    }
    return made;
}

QString Scale::Ruler::titled(const QString& label) const {
    if (power == 0) {
        return label;
    }
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹";
    QString exponent = QString::number(power);
    for (QChar& sign : exponent) {
        sign = sign.isDigit() ? raised[sign.digitValue()] : u'⁻';
    }
    return QStringLiteral("%1 (×10%2)").arg(label, exponent).trimmed();
}

}  // namespace covaria::widgets
