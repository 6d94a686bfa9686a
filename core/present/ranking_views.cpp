#include "core/present/ranking_views.h"

#include "core/base/products.h"
#include "core/methods/catalogue.h"
#include "core/stats/validation/classification.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"
#include "core/views/error_plots.h"
#include "core/views/model_names.h"

#include <QJsonArray>

#include <algorithm>

namespace covaria::present {
namespace {

/// The share of wrong calls, and the area under the ROC curve.
std::pair<double, double> callsOf(const validation::Validated& fit, const Vector& y) {
    const Indices rows = supportOf((!fit.predictions.array().isNaN()).cast<double>());
    const Vector predictions = fit.predictions(rows);
    const Vector classes = y(rows);
    return {((predictions.array() > 0.5) != (classes.array() > 0)).cast<double>().mean(),
            validation::rocCurve(predictions, classes).area};
}

}  // namespace

QString tieSentence(const study::Ranking& ranking) {
    QStringList tied;
    if (ranking.isTied(ranking.result().baseline)) {
        tied << Tr::tr("Guessing the mean");
    }
    for (const study::Ranking::Entry& entry : std::span(ranking.entries()).subspan(1)) {
        if (entry.tied) {
            tied << ranking.label(entry);
        }
    }
    if (tied.isEmpty()) {
        return ranking.entries().size() > 1 ? Tr::tr("It is clearly better than every other model.")
                                            : QString();
    }
    return Tr::tr("%Ln other {model is|models are} statistically tied with it: %1.", nullptr, tied.size())
        .arg(formatList(tied, 5));
}

BarPlot rankingBoxes(const study::Ranking& ranking) {
    constexpr Index most = 24;
    std::vector<BarPlot::Bar> boxes;
    if (const std::optional<validation::Average>& average = ranking.result().average;
        average && ranking.averageIsClearlyBetter()) {
        boxes.push_back(views::boxOf(methods::averageMethod(false).label, average->fit.foldLosses, 0));
    }
    for (const study::Ranking::Entry& entry :
         std::span(ranking.entries()).first(std::min(most, std::ssize(ranking.entries())))) {
        if (!entry.fit.dropped) {
            boxes.push_back(views::boxOf(ranking.label(entry), entry.fit.foldLosses, entry.tied ? 0 : 1));
        }
    }
    const bool leavesSomeOut = std::ssize(ranking.entries()) > most && std::ssize(boxes) >= most;
    boxes.push_back(views::boxOf(Tr::tr("Guessing the mean"), ranking.result().baseline.foldLosses, 2));
    return views::boxPlot(
        leavesSomeOut ? Tr::tr("Errors across the cross-validation folds (the best %1)").arg(most)
                      : Tr::tr("Errors across the cross-validation folds"),
        ranking.result().family.isGaussian() ? Tr::tr("Mean squared error") : Tr::tr("Mean deviance"),
        {{Tr::tr("Tied for best"), Hue::Blue},
         {Tr::tr("Worse"), Hue::Orange},
         {Tr::tr("Baseline"), Hue::Grey}},
        std::move(boxes));
}

ResultTable rankingTable(const study::Ranking& ranking, const Response& response) {
    const Family& loss = ranking.result().family;
    using Format = ResultTable::Format;
    const bool yesNo = response.isBinary();
    ResultTable table{
        Tr::tr("Errors on held-out rows"),
        {{Tr::tr("Method"), Format::Text},
         {Tr::tr("Model"), Format::Text},
         {Tr::tr("MSE"), Format::Number, Tr::tr("The mean squared error. Lower is better.")},
         {Tr::tr("Standard error"), Format::Number,
          Tr::tr("How much the MSE would vary with another sample of rows.")},
         yesNo ? ResultTable::Field{Tr::tr("Misclassified"), Format::Percent,
                                    Tr::tr("The share of rows that are classified wrongly, with a threshold "
                                           "of 0.5 on the probability.")}
               : ResultTable::Field{Tr::tr("Typical error"), Format::Number,
                                    Tr::tr("The root mean squared error (RMSE), in the response's unit.")},
         {Tr::tr("Columns"), Format::Number, Tr::tr("How many columns the model uses, on average.")},
         {Tr::tr("Time (ms)"), Format::Count,
          Tr::tr("The time taken by one fit and its tuning, without the search for sub-regressions.")},
         {Tr::tr("Tied"), Format::Text,
          Tr::tr("A t test, paired by fold, finds no significant difference from the best model at the 5% "
                 "level.")}}};
    if (!loss.isGaussian()) {
        table.fields[2] = {Tr::tr("Deviance"), Format::Number,
                           Tr::tr("The mean deviance on held-out rows, which measures the prediction error "
                                  "for yes/no responses and counts. Lower is better.")};
        table.fields[3].help = Tr::tr("How much the deviance would vary with another sample of rows.");
    }
    if (loss.givesProbability()) {
        table.fields[4] = {Tr::tr("Caught"), Format::Percent,
                           Tr::tr("Of all the rows with the rarer outcome, the share found among the 10% of "
                                  "rows with the highest predicted risk.")};
    }
    const auto row = [&](const QString& method, const QString& model, const validation::Validated& fit) {
        QString standing = ranking.isTied(fit) ? Tr::tr("yes") : QString();
        double plainly = yesNo ? callsOf(fit, ranking.y()).first : std::sqrt(fit.mse);
        if (fit.dropped) {
            standing = Tr::tr("dropped after %Ln {fold|folds}", nullptr, fit.dropped->folds);
            plainly = yesNo ? missingValue : plainly;
        } else if (loss.givesProbability()) {
            plainly = &fit == &ranking.result().baseline
                          ? validation::riskiestShare
                          : validation::shareCaught(fit.predictions, ranking.y());
        }
        return std::vector<ResultTable::Cell>{
            method,  model, fit.loss, fit.lossError, plainly, fit.complexities.mean(), 1000 * fit.seconds,
            standing};
    };
    for (const study::Ranking::Entry& entry : ranking.entries()) {
        table.rows.push_back(
            row(ranking.methodOf(entry).label, views::modelChoice(entry.model).label, entry.fit));
    }
    const Index better = std::ranges::count_if(ranking.entries(), [&](const study::Ranking::Entry& entry) {
        return !entry.fit.dropped && entry.fit.loss < ranking.result().baseline.loss;
    });
    table.rows.insert(table.rows.begin() + better,
                      row(Tr::tr("Guessing the mean"), {}, ranking.result().baseline));
    if (!std::isnan(ranking.split().lastValueMse) && loss.isGaussian() && !yesNo) {
        table.rows.insert(table.rows.begin() + better + 1,
                          {Tr::tr("Repeating the last value"), QString(), ranking.split().lastValueMse,
                           missingValue, std::sqrt(ranking.split().lastValueMse), 0.0, missingValue,
                           Tr::tr("for comparison only")});
    }
    if (const std::optional<validation::Average>& average = ranking.result().average;
        average && ranking.averageIsClearlyBetter()) {
        table.rows.insert(table.rows.begin(), row(methods::averageMethod(false).label, {}, average->fit));
    }
    return table;
}

QStringList failureWarnings(const std::vector<study::Failure>& failures) {
    return mapped<QList>(failures, &study::Failure::message);
}

QJsonArray failuresJson(const std::vector<study::Failure>& failures) {
    return jsonArray(failures, [](const study::Failure& failure) {
        return QJsonObject{{"method", failure.method}, {"reason", failure.reason}};
    });
}

QJsonObject rankingJson(const study::Ranking& ranking, const Response& response) {
    const auto figures = [&](const validation::Validated& fit) {
        QJsonObject json{{"mse", fit.mse},
                         {"standard_error", fit.standardError},
                         {"complexity", fit.complexities.mean()},
                         {"p_value", ranking.pValueOf(fit)},
                         {"tied", ranking.isTied(fit)}};
        if (fit.dropped) {
            json["dropped_after"] = static_cast<double>(fit.dropped->folds);
        }
        if (!ranking.result().family.isGaussian()) {
            json["deviance"] = fit.loss;
        }
        if (response.isBinary()) {
            const auto [wrong, area] = callsOf(fit, ranking.y());
            json["error_rate"] = wrong;
            json["auc"] = area;
        }
        return json;
    };
    QJsonArray results;
    for (const study::Ranking::Entry& entry : ranking.entries()) {
        QJsonObject result = figures(entry.fit);
        result["method"] = ranking.methodOf(entry).key;
        result["model"] = views::modelChoice(entry.model).key;
        result["seconds"] = entry.fit.seconds;
        if (ranking.methodOf(entry).logScale) {
            result["log_scale"] = true;
        }
        if (ranking.methodOf(entry).delayed) {
            result["delays"] = true;
        }
        results.append(result);
    }
    QJsonObject baseline = figures(ranking.result().baseline);
    if (baseline.contains("auc")) {
        // Within a fold the mean ranks no row. Across folds it would seem to rank them backwards.
        baseline["auc"] = 0.5;
    }
    QJsonObject json{{"results", results},
                     {"baseline", baseline},
                     {"failures", failuresJson(ranking.failures())},
                     {"split", ranking.split().key()}};
    if (!std::isnan(ranking.split().lastValueMse)) {
        json["last_value"] = QJsonObject{{"mse", ranking.split().lastValueMse}};
    }
    return json;
}

}  // namespace covaria::present
