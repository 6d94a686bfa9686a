#include "core/present/what_if/settling.h"

#include "core/text/tr.h"

#include <algorithm>

namespace covaria::present {

Settling::Settling(const model::Profiler& profiler, const model::OperatingPoint& point)
    : model_(profiler.model()) {
    const Index reach = model_.reach();
    if (reach == 0) {
        return;
    }
    const std::vector<DelayedTerm> delayed = model_.terms.delayed();
    const Matrix before = profiler.designRows(profiler.originOf(point)).transpose();
    const Matrix after = profiler.designRows(point).transpose();
    Matrix x = after.replicate(reach + 2, 1);
    x.row(0) = before;
    for (Index k = 0; k < std::ssize(delayed); ++k) {
        const Index j = model_.terms.present() + k;
        const Lag& lag = delayed[k].lag;
        for (Index step = 0; step < std::min(lag.to, reach); ++step) {
            const auto arrived = static_cast<double>(std::max<Index>(step - lag.from + 1, 0));
            x(step + 1, j) = std::lerp(before(0, j), after(0, j), arrived / static_cast<double>(lag.width()));
        }
    }
    double way = 0;
    for (const double linear : model_.fit.linearPredictor(x)) {
        course_.push_back(model::predictionAt(model_, linear));
        way = std::max(way, std::abs(course_.back() - course_.front()));
    }
    moves_ = way > 1e-12 * std::abs(course_.front());
    const auto isNear = [&](Index step, double value) {
        return std::abs(course_[step + 1] - value) <= way / 10;
    };
    while (moves_ && begun_ < reach && isNear(begun_, course_.front())) {
        ++begun_;
    }
    settled_ = moves_ ? reach : 0;
    while (settled_ > 0 && isNear(settled_ - 1, course_.back())) {
        --settled_;
    }
}

QString Settling::sentence() const {
    if (course_.empty()) {
        return {};
    }
    const auto text = [&](Index steps) { return model_.terms.sampling.text(static_cast<double>(steps)); };
    if (!moves_) {
        return Tr::tr(
            "This model has delays: it tells where the response settles while the columns are held.");
    }
    if (settled_ == 0) {
        return Tr::tr("That is where it settles. From the start, it gets there at once.");
    }
    return begun_ > 0 && begun_ < settled_
               ? Tr::tr("That is where it settles. From the start, it begins to move after %1, and is "
                        "nearly there after %2.")
                     .arg(text(begun_), text(settled_))
               : Tr::tr("That is where it settles. From the start, it is nearly there after %1.")
                     .arg(text(settled_));
}

Document Settling::plot() const {
    Document document;
    if (!moves_) {
        return document;
    }
    const Index shown = std::min(std::ssize(course_), 2 * settled_ + 6);
    const auto [unit, scale] = model_.terms.sampling.unitFor(static_cast<double>(shown));
    Series series{.y = {course_.begin(), course_.begin() + shown}};
    for (Index k = 0; k < shown; ++k) {
        series.x.push_back(scale * static_cast<double>(k - 1));
    }
    document.addPlots(XyPlot{Tr::tr("How the prediction settles"),
                             {Column{Tr::tr("Time after the change"), unit}.label()},
                             {Column{model_.response, model_.unit}.label()},
                             {series},
                             {},
                             {{scale * static_cast<double>(settled_), Tr::tr("nearly there")}}});
    return document;
}

}  // namespace covaria::present
