#include "core/present/what_if/settling.h"

#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::present {

namespace {

/// The share of a change that has arrived after so many steps.
double shareArrived(const Lag& lag, Index step) {
    return std::clamp(static_cast<double>(step - lag.from + 1) / static_cast<double>(lag.width()), 0.0, 1.0);
}

/// Before the change, and then after each step from 0.
Vector courseByModel(const model::Profiler& profiler, const model::OperatingPoint& point, Index reach) {
    const TermList& terms = profiler.model().terms;
    const std::vector<DelayedTerm> delayed = terms.delayed();
    const Vector before = profiler.designRows(profiler.originOf(point));
    const Vector after = profiler.designRows(point);
    Matrix x = after.transpose().replicate(reach + 2, 1);
    x.row(0) = before;
    for (Index k = 0; k < std::ssize(delayed); ++k) {
        const Index j = terms.present() + k;
        for (Index step = 0; step < reach; ++step) {
            x(step + 1, j) = std::lerp(before[j], after[j], shareArrived(delayed[k].lag, step));
        }
    }
    return profiler.predictionsAt(x, point);
}

Vector courseByLevers(const model::Profiler& profiler, const model::OperatingPoint& point, Index reach) {
    const Vector before = profiler.originOf(point).values;
    Matrix values = before.transpose().replicate(reach + 2, 1);
    for (const Index f : point.chosen) {
        for (Index step = 0; step <= reach; ++step) {
            const double share = shareArrived(profiler.levers()->delays[f], step);
            values(step + 1, f) =
                std::lerp(before[f], point.values[f],
                          profiler.factors()[f].levels.isEmpty() ? share : std::round(share));
        }
    }
    return profiler.predictionsAt(profiler.designRows(values, point), point);
}

}  // namespace

Settling::Settling(const model::Profiler& profiler, const model::OperatingPoint& point)
    : model_(profiler.model()),
      sampling_(profiler.levers() ? profiler.levers()->sampling : model_.terms.sampling) {
    const Index reach = profiler.reach();
    if (reach == 0) {
        return;
    }
    course_ = toStdVector(profiler.levers() ? courseByLevers(profiler, point, reach)
                                            : courseByModel(profiler, point, reach));
    double way = 0;
    for (const double prediction : course_) {
        way = std::max(way, std::abs(prediction - course_.front()));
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
    const auto text = [&](Index steps) { return sampling_.text(static_cast<double>(steps)); };
    if (!moves_) {
        return Tr::tr("This model has delays: it predicts the steady state that the response reaches when "
                      "the columns are held constant.");
    }
    if (settled_ == 0) {
        return Tr::tr(
            "This prediction is the steady state. The response reaches it immediately after the change.");
    }
    return begun_ > 0 && begun_ < settled_
               ? Tr::tr("This prediction is the steady state. The response begins to move %1 after the "
                        "change, and has nearly settled after %2.")
                     .arg(text(begun_), text(settled_))
               : Tr::tr("This prediction is the steady state. The response has nearly settled %1 after the "
                        "change.")
                     .arg(text(settled_));
}

Document Settling::plot() const {
    Document document;
    if (!moves_) {
        return document;
    }
    const Index shown = std::min(std::ssize(course_), 2 * settled_ + 6);
    const auto [unit, scale] = sampling_.unitFor(static_cast<double>(shown));
    Series series{.y = {course_.begin(), course_.begin() + shown}};
    for (Index k = 0; k < shown; ++k) {
        series.x.push_back(scale * static_cast<double>(k - 1));
    }
    document.addPlots(XyPlot{Tr::tr("How the prediction settles"),
                             {Column{Tr::tr("Time after the change"), unit}.label()},
                             {Column{model_.response, model_.unit}.label()},
                             {series},
                             {},
                             {{scale * static_cast<double>(settled_), Tr::tr("nearly settled")}}});
    return document;
}

}  // namespace covaria::present
