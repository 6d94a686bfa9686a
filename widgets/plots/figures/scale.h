#pragma once

#include "core/document/plot.h"

#include <cmath>
#include <span>

namespace covaria::widgets {

/// Maps an axis's values to pixels, and chooses its ticks.
class Scale {
public:
    struct Tick {
        double value;
        QString label;
    };

    /// Ticks whose labels count in a shared power of ten.
    struct Ruler {
        std::vector<Tick> ticks;
        int power = 0;

        /// An axis's label, with the power unless it is 0.
        QString titled(const QString& label) const;
    };

    Scale() = default;
    explicit Scale(const Axis& axis);

    /// Widens the range to the values that can be drawn: those that are finite, and positive on a log axis.
    void include(std::span<const double> values);

    /// Ends the gathering of values, with a margin of that share of the range on either side.
    void pad(double share);

    /// The part between two shares of the range.
    Scale part(double from, double to) const;
    void setPixels(double start, double end);

    /// Not finite for a value that cannot be drawn.
    double toPixel(double value) const {
        return startPixel_ + (transformed(value) - low_) / (high_ - low_) * (endPixel_ - startPixel_);
    }
    double toValue(double pixel) const;

    /// Round values, `most` at the most.
    std::vector<Tick> ticks(Index most) const;
    /// The same, with a power of ten taken out of very large or very small numbers.
    Ruler ruler(Index most) const;

private:
    double transformed(double value) const { return logarithmic_ ? std::log10(value) : value; }
    std::vector<double> decadeTicks(Index most) const;
    std::vector<Tick> levelTicks(Index most) const;

    bool logarithmic_ = false;
    bool wholeNumbers_ = false;
    Axis::Time time_ = Axis::Time::None;
    QStringList levels_;
    double low_ = infinity;
    double high_ = -infinity;
    double startPixel_ = 0;
    double endPixel_ = 1;
};

}  // namespace covaria::widgets
