#include "core/views/sub_regressions.h"

#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::views {

namespace {

constexpr double stableLinkShare = 0.8;  ///< The sentence words it as four of every five samples.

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
    ResultTable table{Tr::tr("How often each link recurs"),
                      {{Tr::tr("Redundant column"), Format::Text},
                       {Tr::tr("Explained by"), Format::Text},
                       {Tr::tr("Recurs"), Format::Percent,
                        Tr::tr("The share of samples in which the two columns stand in one sub-regression.")},
                       {Tr::tr("Same way round"), Format::Percent,
                        Tr::tr("The share of samples in which they also keep their roles.")}}};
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
