#include "core/views/sub_regressions.h"

#include "core/document/graph_layout.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::views {

namespace {

constexpr double stableLinkShare = 0.8;  ///< The sentence words it as four of every five samples.

constexpr double readableRows = 23;        ///< What the window shows without scrolling.
constexpr std::size_t readableEdges = 45;  ///< More lines than about two a row cannot be followed.

/// Each driver's best sub-regression, then each one's second best, and so on; then the rest by R².
Indices byInterest(const GraphPlot& graph, const QStringList& drivers) {
    Indices order =
        indicesWhere(std::ssize(graph.nodes), [&](Index k) { return graph.nodes[k].redundant(); });
    std::ranges::stable_sort(order, std::greater(), [&](Index k) { return graph.nodes[k].r2; });
    const Index last = std::ssize(order) * drivers.size();
    Indices turn(graph.nodes.size(), last);
    for (Index d = 0; d < drivers.size(); ++d) {
        std::vector<bool> involved(graph.nodes.size(), false);
        for (const GraphPlot::Edge& edge : graph.edges) {
            if (graph.nodes[edge.from].name == drivers[d] || graph.nodes[edge.to].name == drivers[d]) {
                involved[edge.to] = true;
            }
        }
        Index round = 0;
        for (const Index node : without(order, [&](Index k) { return !involved[k]; })) {
            turn[node] = std::min<Index>(turn[node], round++ * drivers.size() + d);
        }
    }
    std::ranges::stable_sort(order, {}, [&](Index k) { return turn[k]; });
    return order;
}

/// "flow = 3.1 + 0.52 × pressure − 2 × speed"
QString equationText(const QStringList& names, const correg::SubRegression& subRegression) {
    QString text =
        names[subRegression.response] + " = " + formatNumber(subRegression.intercept).replace(u'-', u'−');
    for (Index k = 0; k < subRegression.coefficients.size(); ++k) {
        const double coefficient = subRegression.coefficients[k];
        text += QStringLiteral(" %1 %2 × %3")
                    .arg(coefficient < 0 ? u"−" : u"+", formatNumber(std::abs(coefficient)),
                         names[subRegression.predictors[k]]);
    }
    return text;
}

}  // namespace

QStringList quotedNames(const QStringList& names, const Indices& chosen) {
    return mapped<QList>(chosen, [&](Index j) { return quoted(names[j]); });
}

double shownR2(const correg::SubRegression& subRegression) {
    return subRegression.exact() ? 1 : std::min(subRegression.r2, 0.999999);
}

GraphPlot subRegressionGraph(const QStringList& names, const Vector& deviations,
                             const std::vector<correg::SubRegression>& subRegressions) {
    GraphPlot graph{.title = Tr::tr("Which columns explain which")};
    Indices nodeOf(names.size(), -1);
    for (const correg::SubRegression& subRegression : subRegressions) {
        const Index target = std::ssize(graph.nodes);
        graph.nodes.push_back(
            {names[subRegression.response], shownR2(subRegression), equationText(names, subRegression)});
        for (Index k = 0; k < subRegression.coefficients.size(); ++k) {
            const Index predictor = subRegression.predictors[k];
            if (nodeOf[predictor] < 0) {
                nodeOf[predictor] = std::ssize(graph.nodes);
                graph.nodes.push_back({names[predictor]});
            }
            graph.edges.push_back(
                {nodeOf[predictor], target,
                 subRegression.coefficients[k] * deviations[predictor] / deviations[subRegression.response]});
        }
    }
    return graph;
}

GraphPlot readableGraph(GraphPlot graph, const QStringList& drivers) {
    if (layOutGraph(graph).height <= readableRows) {
        return graph;
    }
    const Indices order = byInterest(graph, drivers);
    Indices shown;
    for (const Index node : order) {
        shown.push_back(node);
        const GraphPlot tried = subgraph(graph, shown);
        if (shown.size() > 1 &&
            (tried.edges.size() > readableEdges || layOutGraph(tried).height > readableRows)) {
            shown.pop_back();
            break;
        }
    }
    if (shown.size() == order.size()) {
        return graph;
    }
    GraphPlot part = subgraph(graph, shown);
    part.title = Tr::tr("%1: %2 of the %3 sub-regressions")
                     .arg(graph.title, formatCount(std::ssize(shown)), formatCount(std::ssize(order)));
    part.allNodes = std::move(graph.nodes);
    part.allEdges = std::move(graph.edges);
    return part;
}

Document equationTables(const QStringList& names, std::vector<correg::SubRegression> subRegressions) {
    ResultTable exact{Tr::tr("Exact relations: copies, unit conversions and totals"),
                      {{Tr::tr("Equation"), ResultTable::Format::Text}}};
    ResultTable table{Tr::tr("Sub-regressions"),
                      {{Tr::tr("R²"), ResultTable::Format::Percent,
                        Tr::tr("The share of the column's variance that the equation explains.")},
                       {Tr::tr("Equation"), ResultTable::Format::Text}}};
    std::ranges::stable_sort(subRegressions, std::greater(), &correg::SubRegression::r2);
    for (const correg::SubRegression& subRegression : subRegressions) {
        if (subRegression.exact()) {
            exact.rows.push_back({equationText(names, subRegression)});
        } else {
            table.rows.push_back({shownR2(subRegression), equationText(names, subRegression)});
        }
    }
    Document document;
    for (ResultTable* each : {&exact, &table}) {
        if (!each->rows.empty()) {
            document.addTable(std::move(*each));
        }
    }
    return document;
}

Document stabilityView(const QStringList& names, const correg::LinkStability& stability) {
    if (stability.sameWay.empty()) {
        return {};
    }
    using Format = ResultTable::Format;
    ResultTable table{
        Tr::tr("How often each link recurs"),
        {{Tr::tr("Redundant column"), Format::Text},
         {Tr::tr("Explained by"), Format::Text},
         {Tr::tr("Recurs"), Format::Percent,
          Tr::tr("The share of the bootstrap samples in which one of the two columns helps to explain the "
                 "other.")},
         {Tr::tr("Same way round"), Format::Percent,
          Tr::tr("The share of the bootstrap samples in which the same column is also the redundant one.")}}};
    table.rowsInReports = 20;
    Index steady = 0;
    for (const auto& [link, share] : stability.eitherWay) {
        table.rows.push_back({names[link.second], names[link.first], share, stability.sameWay.at(link)});
        steady += share >= stableLinkShare ? 1 : 0;
    }
    std::ranges::stable_sort(table.rows, {}, [](const auto& row) {
        return std::pair(std::get<double>(row[2]), std::get<double>(row[3]));
    });
    Document document;
    document.addHeading(Tr::tr("Stability"));
    document.addText(Tr::tr("The search was repeated on %1 bootstrap samples of the rows. %Ln of the %2 "
                            "links {recurs|recur} in at least four of every five.",
                            nullptr, steady)
                         .arg(formatCount(stability.samples), formatCount(std::ssize(table.rows))));
    document.addTable(std::move(table));
    return document;
}

QJsonArray stabilityJson(const QStringList& names, const correg::LinkStability& stability) {
    QJsonArray links;
    for (const auto& [link, share] : stability.eitherWay) {
        links.append(QJsonObject{{"response", names[link.second]},
                                 {"predictor", names[link.first]},
                                 {"recurs", share},
                                 {"same_way", stability.sameWay.at(link)}});
    }
    return links;
}

QJsonArray subRegressionsJson(const QStringList& names,
                              const std::vector<correg::SubRegression>& subRegressions) {
    return jsonArray(subRegressions, [&](const correg::SubRegression& subRegression) {
        QJsonObject coefficients;
        for (Index k = 0; k < subRegression.coefficients.size(); ++k) {
            coefficients[names[subRegression.predictors[k]]] = subRegression.coefficients[k];
        }
        return QJsonObject{{"response", names[subRegression.response]},
                           {"intercept", subRegression.intercept},
                           {"coefficients", coefficients},
                           {"r2", subRegression.r2}};
    });
}

}  // namespace covaria::views
