#include "widgets/plots/figures/chart_series.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

#include <algorithm>
#include <cmath>

namespace covaria::widgets {
namespace {

using Points = QList<QPointF>;

/// Keeps the highest and the lowest point of every two pixels, so that no spike is lost.
Points thinLine(const Points& points) {
    Points kept;
    for (auto first = points.begin(); first != points.end();) {
        const auto last = std::find_if(first, points.end(),
                                       [&](const QPointF& p) { return std::abs(p.x() - first->x()) >= 2; });
        const auto [low, high] = std::minmax_element(
            first, last, [](const QPointF& a, const QPointF& b) { return a.y() < b.y(); });
        kept << *std::min(low, high);
        if (low != high) {
            kept << *std::max(low, high);
        }
        first = last;
    }
    return kept;
}

/// Keeps one point per cell of a grid, so that every outlier stays.
Points thinCloud(Points points, const QRectF& area) {
    constexpr Index mostPoints = 1200;
    points.removeIf([&](const QPointF& point) { return !area.contains(point); });
    for (int cell = 2; points.size() > mostPoints; ++cell) {
        const auto columns = static_cast<Index>(area.width() / cell) + 1;
        std::vector<bool> taken(columns * (static_cast<Index>(area.height() / cell) + 1), false);
        Points kept;
        for (const QPointF& point : std::as_const(points)) {
            const QPointF inGrid = (point - area.topLeft()) / cell;
            const Index index = static_cast<Index>(inGrid.y()) * columns + static_cast<Index>(inGrid.x());
            if (!taken[index]) {
                taken[index] = true;
                kept << point;
            }
        }
        points = kept;
    }
    return points;
}

/// Qt Charts would make a scene item of each point, which is slow. `crowd` counts the points of
/// the whole plot, so that every series has one size.
void drawCloud(QPainter& painter, const Points& points, QColor colour, std::size_t crowd) {
    const double radius = crowd > 300 ? 2.25 : 3.25;
    colour.setAlpha(crowd > 300 ? 110 : 200);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (const QPointF& point : points) {
        painter.drawEllipse(point, radius, radius);
    }
    painter.setBrush(Qt::NoBrush);
}

bool hasRibbon(const Series& series) {
    return !series.lower.empty() && series.stroke != Stroke::Points;
}

/// Ribbons of one colour may be the pieces of one region, and keep their fill.
bool ribbonsDiffer(const std::vector<Series>& series) {
    const auto first = std::ranges::find_if(series, hasRibbon);
    return std::any_of(first, series.end(),
                       [&](const Series& one) { return hasRibbon(one) && one.hue != first->hue; });
}

/// Each ribbon's range at each of its points, side by side, so that none hides another.
void drawRangeBars(QPainter& painter, const QRectF& area, const std::vector<Series>& series, const Scale& x,
                   const Scale& y, const Theme& theme) {
    constexpr double width = 4;
    constexpr double pitch = width + 1;
    double shift = -pitch * static_cast<double>(std::ranges::count_if(series, hasRibbon) - 1) / 2;
    for (const Series& one : series) {
        if (!hasRibbon(one)) {
            continue;
        }
        for (std::size_t i = 0; i < one.x.size(); ++i) {
            const QRectF bar(QPointF(x.toPixel(one.x[i]) + shift - width / 2, y.toPixel(one.upper[i])),
                             QPointF(x.toPixel(one.x[i]) + shift + width / 2, y.toPixel(one.lower[i])));
            if (std::isfinite(bar.width() + bar.height())) {
                painter.fillRect(bar & area, theme.tint(theme.colour(one.hue), 0.6));
            }
        }
        shift += pitch;
    }
}

/// A chart whose coordinates are the painter's pixels.
class PixelChart {
public:
    explicit PixelChart(const QRectF& area)
        : area_(area), chart_(new QChart), xAxis_(new QValueAxis), yAxis_(new QValueAxis) {
        scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
        scene_.addItem(chart_);
        chart_->setBackgroundVisible(false);
        chart_->legend()->hide();
        xAxis_->hide();
        yAxis_->hide();
        chart_->addAxis(xAxis_, Qt::AlignBottom);
        chart_->addAxis(yAxis_, Qt::AlignLeft);
        xAxis_->setRange(area.left(), area.right());
        yAxis_->setRange(-area.bottom(), -area.top());
    }

    static void fill(QXYSeries& series, Points points) {
        for (QPointF& point : points) {
            point.setY(-point.y());
        }
        series.replace(points);
    }

    /// Takes ownership. Adding a series resets its pen and brush unless they were set.
    void add(QAbstractSeries* series) {
        chart_->addSeries(series);
        series->attachAxis(xAxis_);
        series->attachAxis(yAxis_);
    }

    /// Fills of several colours would blend to grey, so such ribbons have only their edges.
    void addRibbon(const Points& lower, const Points& upper, QColor colour, bool filled) {
        if (!filled) {
            colour.setAlpha(110);
            addLine(lower, QPen(colour, 0.8));
            addLine(upper, QPen(colour, 0.8));
            return;
        }
        auto* ribbon = new QAreaSeries;
        ribbon->setLowerSeries(new QLineSeries(ribbon));
        ribbon->setUpperSeries(new QLineSeries(ribbon));
        fill(*ribbon->lowerSeries(), lower);
        fill(*ribbon->upperSeries(), upper);
        colour.setAlpha(36);
        ribbon->setPen(Qt::NoPen);
        ribbon->setBrush(colour);
        add(ribbon);
    }

    void addLine(const Points& points, const QPen& pen) {
        auto* line = new QLineSeries;
        fill(*line, points);
        line->setPen(pen);
        add(line);
    }

    void render(QPainter& painter) {
        chart_->setPlotArea(area_);
        chart_->setGeometry(QRectF(QPointF(), area_.bottomRight() + QPointF(space::page, space::page)));
        chart_->layout()->activate();
        painter.setBrush(Qt::NoBrush);  // Or Qt Charts fills under a dashed line.
        scene_.render(&painter, area_, area_);
    }

private:
    QRectF area_;
    QGraphicsScene scene_;
    QChart* chart_;
    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
};

}  // namespace

QPen seriesPen(const Series& series, const Theme& theme) {
    QPen pen(theme.colour(series.hue), series.x.size() > 100 || series.hue == Hue::Ink ? 1.2 : 2,
             Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (series.stroke == Stroke::Dashed) {
        pen.setDashPattern({4, 2});
    } else if (series.stroke == Stroke::Dotted) {
        pen.setDashPattern({1.2, 1.2});
    } else if (series.stroke == Stroke::DashDot) {
        pen.setDashPattern({5, 1.5, 1, 1.5});
    }
    return pen;
}

bool hasRangeBars(const std::vector<Series>& series) {
    constexpr std::size_t mostPoints = 16;  // More bars would touch in a plot of half a page.
    return ribbonsDiffer(series) && std::ranges::none_of(series, [](const Series& one) {
               return hasRibbon(one) && one.x.size() > mostPoints;
           });
}

void drawSeries(QPainter& painter, const QRectF& area, const std::vector<Series>& series, const Scale& x,
                const Scale& y, const Theme& theme) {
    const auto pixels = [&](const std::vector<double>& xs, const std::vector<double>& ys) {
        Points points;
        points.reserve(std::ssize(ys));
        for (Index i = 0; i < std::ssize(ys); ++i) {
            if (const QPointF point(x.toPixel(xs[i]), y.toPixel(ys[i]));
                std::isfinite(point.x() + point.y())) {
                points << point;
            }
        }
        return points;
    };
    PixelChart chart(area);
    const bool filled = !ribbonsDiffer(series);
    std::size_t crowd = 0;
    for (const Series& one : series) {
        crowd += one.stroke == Stroke::Points ? one.x.size() : 0;
        if (hasRibbon(one)) {
            chart.addRibbon(pixels(one.x, one.lower), pixels(one.x, one.upper), theme.colour(one.hue),
                            filled);
        }
    }
    if (hasRangeBars(series)) {
        drawRangeBars(painter, area, series, x, y, theme);
    }
    const auto isCloud = [](const Series& one) { return one.stroke == Stroke::Points || one.x.size() == 1; };
    // Lines such as a diagonal lie over a crowd, and a few marks lie over their lines.
    const auto drawClouds = [&] {
        for (const Series& one : series) {
            if (isCloud(one)) {
                drawCloud(painter, thinCloud(pixels(one.x, one.y), area), theme.colour(one.hue), crowd);
            }
        }
    };
    for (const Series& one : series) {
        if (!isCloud(one) && one.stroke != Stroke::Columns) {
            chart.addLine(thinLine(pixels(one.x, one.y)), seriesPen(one, theme));
        }
    }
    if (crowd > 300) {
        drawClouds();
    }
    chart.render(painter);
    if (crowd <= 300) {
        drawClouds();
    }
}

}  // namespace covaria::widgets
