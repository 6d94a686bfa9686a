#pragma once

#include "core/base/types.h"

#include <QStringList>

#include <cstdint>
#include <optional>
#include <variant>

/// Descriptions of plots. They say what to show; only widgets/ knows how to draw.
namespace covaria::inline document {

/// The one palette. A theme gives each hue its shade.
enum class Hue { Blue, Orange, Green, Purple, Red, Sky, Yellow, Grey, Ink };

/// The same in every plot of a result.
inline Hue groupHue(Index group) {
    return static_cast<Hue>(group % static_cast<Index>(Hue::Grey));
}

enum class Stroke { Solid, Dashed, Dotted, DashDot, Points, Columns };

/// Tells groups apart without colour.
inline Stroke groupStroke(Index group) {
    return static_cast<Stroke>(group % static_cast<Index>(Stroke::Points));
}

struct Axis {
    enum class Time { None, Dates, Clock };  ///< Values are seconds, since 1970 or since midnight.

    QString label;
    bool logarithmic = false;
    bool wholeNumbers = false;
    std::vector<double> mustShow;  ///< Values kept in range, whatever the data.
    Time time = Time::None;
    QStringList levels;  ///< Of a category, whose values count from 0.
};

/// Points with a coordinate that is not finite are not drawn.
struct Series {
    QString name;  ///< Empty to stay out of the legend.
    Hue hue = Hue::Blue;
    Stroke stroke = Stroke::Solid;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> lower;  ///< With `upper`, a ribbon around a line, or a whisker through each point.
    std::vector<double> upper;
    std::vector<std::int32_t> sourceRows;  ///< Of each point, if points are rows of the user's file.
};

/// A stretch of the x axis with a tinted background.
struct Band {
    double from = 0;
    double to = 0;
    Hue hue = Hue::Grey;
    QString label;
};

/// A vertical grey line.
struct Guide {
    double at = 0;
    QString label;
};

struct XyPlot {
    QString title;
    Axis x;
    Axis y;
    std::vector<Series> series;
    std::vector<Band> bands;
    std::vector<Guide> guides;
    bool flat = false;  ///< Two rows of such plots fit on a small screen.
};

/// Horizontal bars, first at the top.
struct BarPlot {
    enum class Mark { Bar, Ring, Cross, Box };

    struct Kind {
        QString name;
        Hue hue = Hue::Blue;
        Mark mark = Mark::Bar;
    };

    struct Bar {
        QString label;
        double value = 0;
        Index kind = 0;
        QString note;  ///< Written beside a mark, and shown on hover.
        double lower = missingValue;
        double upper = missingValue;
        double firstQuartile = missingValue;  ///< Of a box, whose value is its median.
        double thirdQuartile = missingValue;
    };

    QString title;
    Axis axis;
    std::vector<Kind> kinds{{}};
    std::vector<Bar> bars;
};

/// A grid of shaded cells.
struct MapPlot {
    enum class Scale {
        Presence,     ///< From 0 to 1, and anything above 0 stands out.
        Probability,  ///< From 0 to 1.
        Correlation,  ///< From -1 to 1.
        Deviations,   ///< From -1 to 1, for so many `deviationsAtFull`.
    };

    static constexpr double deviationsAtFull = 6;

    QString title;
    QString valueLabel;
    QString rowAxis;
    QString columnAxis;
    Scale scale = Scale::Probability;
    QStringList rows;
    QStringList columns;
    std::vector<float> values;  ///< Row by row.

    float at(Index row, Index column) const { return values[row * columns.size() + column]; }
};

/// A change that a result proposes: one line added to a list of settings, or taken from it. Without a line,
/// it sets or clears a flag. For a choice, the line is the one to take. With the key "page", it names the
/// analysis to open.
struct Offer {
    QString label;
    QString key;
    QString line;
    bool removes = false;
};

/// Free columns on the left, and the redundant columns that they explain on the right.
struct GraphPlot {
    struct Node {
        QString name;
        double r2 = missingValue;  ///< Of a redundant column's sub-regression.
        QString equation;          ///< Empty for a free column.

        std::vector<Offer> offers;
        bool marked = false;

        bool redundant() const { return !equation.isEmpty(); }
    };

    struct Edge {
        Index from = 0;
        Index to = 0;
        double strength = 0;  ///< The standardised coefficient.
    };

    QString title;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    /// If the above are only a readable part: the whole graph, which the window shows on request.
    std::vector<Node> allNodes;
    std::vector<Edge> allEdges;
};

/// Boxes from left to right, shaded by their values. A node follows its parent.
struct TreePlot {
    struct Node {
        Index parent = -1;
        QString subject;  ///< What the parent asks about.
        QString test;     ///< The answer that leads here.
        double value = 0;
        QString valueText;
        Index rows = 0;
    };

    QString title;
    QString valueLabel;
    std::vector<Node> nodes;
};

/// Boxes in layers from left to right, joined by arrows.
struct PathPlot {
    struct Kind {
        QString name;
        Hue hue = Hue::Blue;
    };

    struct Node {
        QString name;
        Index kind = 0;
        Index layer = 0;
        QString note;  ///< Shown on hover.
    };

    struct Arrow {
        Index from = 0;
        Index to = 0;
        double effect = missingValue;  ///< Only its sign is drawn, if it has one.
    };

    QString title;
    std::vector<Kind> kinds;
    std::vector<Node> nodes;
    std::vector<Arrow> arrows;
};

/// A table's own rows, of which there may be millions, and which the user can select.
struct RowPlot {
    enum class Kind {
        Trends,   ///< The tracks are stacked. The x values never fall.
        Scatter,  ///< It has one track.
    };

    /// A value for each row.
    struct Track {
        Axis axis;
        std::vector<double> values;
        std::vector<double> limits;
    };

    struct Box {
        double lower = missingValue;
        double firstQuartile = missingValue;
        double median = missingValue;
        double thirdQuartile = missingValue;
        double upper = missingValue;
        Index count = 0;  ///< 0 in a project from before it was stored.
    };

    /// The least-squares line of a scatter plot, which may have more rows than a stored plot keeps.
    struct Line {
        double meanX = missingValue;
        double meanY = missingValue;
        double slope = missingValue;
        double correlation = missingValue;
        Index count = 0;  ///< 0 if there is no line.
    };

    /// Shades that have no name of their own, counted from the end of `shadeNames`.
    enum Unnamed : std::uint8_t {
        RareOrMissing,  ///< Only in projects from before the two were told apart.
        Rare,
        Missing,
    };

    QString title;
    Kind kind = Kind::Trends;
    Track x;
    std::vector<Track> y;
    std::vector<std::int32_t> sourceRows;
    std::vector<std::uint8_t> excluded;  ///< For each row, or empty.
    std::vector<Band> bands;
    std::vector<Guide> guides;
    std::vector<std::uint8_t> shades;  ///< For each row, or empty: a place in `shadeNames`, or past it.
    QStringList shadeNames;
    QString shadeTitle;
    bool shadesRise = false;
    std::vector<Box> boxes;         ///< For each level of x, or empty.
    double longestStep = infinity;  ///< No line joins rows that are further apart.
    Line line;
};

using Plot = std::variant<XyPlot, BarPlot, MapPlot, GraphPlot, TreePlot, RowPlot, PathPlot>;

inline QString titleOf(const Plot& plot) {
    return std::visit([](const auto& kind) { return kind.title; }, plot);
}

}  // namespace covaria::inline document
