#include "core/analysis/views/sub_regressions.h"

#include "core/base/moments.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonObject>

#include <algorithm>

namespace covaria {

QStringList quotedNames(const QStringList& names, const Indices& chosen) {
    QStringList list;
    for (const Index j : chosen) {
        list << quoted(names[j]);
    }
    return list;
}

double shownR2(const SubRegression& subRegression) {
    return subRegression.exact() ? 1 : std::min(subRegression.r2, 0.999999);
}

QString equationText(const QStringList& names, const SubRegression& subRegression) {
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

GraphPlot subRegressionGraph(const QStringList& names, const Matrix& x,
                             const std::vector<SubRegression>& subRegressions) {
    const Vector deviations = columnScales(x).deviations;
    GraphPlot graph{.title = Tr::tr("Which columns explain which")};
    Indices nodeOf(names.size(), -1);
    for (const SubRegression& subRegression : subRegressions) {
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

ResultTable equationTable(const QStringList& names, std::vector<SubRegression> subRegressions) {
    ResultTable table{Tr::tr("Sub-regressions"),
                      {{Tr::tr("R²"), ResultTable::Format::Percent,
                        Tr::tr("The share of the column's variance that the equation explains.")},
                       {Tr::tr("Equation"), ResultTable::Format::Text}}};
    std::ranges::stable_sort(subRegressions, std::greater(), &SubRegression::r2);
    for (const SubRegression& subRegression : subRegressions) {
        table.rows.push_back({shownR2(subRegression), equationText(names, subRegression)});
    }
    return table;
}

QJsonArray subRegressionsJson(const QStringList& names, const std::vector<SubRegression>& subRegressions) {
    QJsonArray all;
    for (const SubRegression& subRegression : subRegressions) {
        QJsonObject coefficients;
        for (Index k = 0; k < subRegression.coefficients.size(); ++k) {
            coefficients[names[subRegression.predictors[k]]] = subRegression.coefficients[k];
        }
        all.append(QJsonObject{{"response", names[subRegression.response]},
                               {"intercept", subRegression.intercept},
                               {"coefficients", coefficients},
                               {"r2", subRegression.r2}});
    }
    return all;
}

}  // namespace covaria
