#include "core/analysis/ranking.h"

#include "core/analysis/lineup.h"
#include "core/analysis/shared_options.h"
#include "core/analysis/views/diagnostics.h"
#include "core/analysis/views/error_plots.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/validation/classification.h"

namespace covaria {

Ranking::Ranking(std::vector<Method> methods, const std::vector<ModelKind>& models, ValidationResult result,
                 Vector y)
    : methods_(std::move(methods)), severalModels_(models.size() > 1), result_(std::move(result)),
      y_(std::move(y)) {
    for (Index e = 0; e < std::ssize(methods_); ++e) {
        for (Index m = 0; m < std::ssize(models) && !result_.failures[e]; ++m) {
            entries_.push_back({e, models[m], result_.fits[e][m]});
        }
    }
    std::ranges::stable_sort(entries_, {}, [](const Entry& entry) {
        return std::isnan(entry.fit.mse) ? infinity : entry.fit.mse;
    });
    for (Entry& entry : entries_) {
        entry.pValue = pValueOf(entry.fit);
    }
}

QString Ranking::label(const Entry& entry) const {
    return entrantLabel(methodOf(entry), entry.model, severalModels_);
}

bool Ranking::predicts() const {
    // The best of many tries gains a little by luck, and the more so the fewer the rows.
    const Validated& best = entries_.front().fit;
    const Eigen::ArrayXd gains =
        (result_.baseline.predictions - y_).array().square() - (best.predictions - y_).array().square();
    const Summary gain = summarize(spanOf(Vector(gains)));
    const bool clear = gain.mean > 2 * gain.deviation / std::sqrt(static_cast<double>(gain.count)) ||
                       best.mse < 0.5 * result_.baseline.mse;
    return clear && beatsTheMean(best.mse, result_.baseline.mse);
}

QString Ranking::tieSentence() const {
    QStringList tied;
    if (pValueOf(result_.baseline) > tieLevel) {
        tied << Tr::tr("Guessing the mean");
    }
    for (const Entry& entry : std::span(entries_).subspan(1)) {
        if (entry.tied()) {
            tied << label(entry);
        }
    }
    if (tied.isEmpty()) {
        return entries_.size() > 1 ? Tr::tr("It is clearly better than every other.") : QString();
    }
    return Tr::tr("%Ln {other is|others are} statistically tied with it: %1.", nullptr, tied.size())
        .arg(formatList(tied, 5));
}

std::pair<double, double> Ranking::callsOf(const Validated& fit) const {
    const Indices rows = supportOf((!fit.predictions.array().isNaN()).cast<double>());
    const Vector predictions = fit.predictions(rows);
    const Vector classes = y_(rows);
    return {((predictions.array() > 0.5) != (classes.array() > 0)).cast<double>().mean(),
            rocCurve(predictions, classes).area};
}

BarPlot Ranking::boxes() const {
    constexpr Index most = 24;
    std::vector<BarPlot::Bar> boxes;
    for (const Entry& entry : std::span(entries_).first(std::min(most, std::ssize(entries_)))) {
        boxes.push_back(boxOf(label(entry), entry.fit.foldErrors, entry.tied() ? 0 : 1));
    }
    boxes.push_back(boxOf(Tr::tr("Guessing the mean"), result_.baseline.foldErrors, 2));
    return boxPlot(std::ssize(entries_) > most ? Tr::tr("Errors over the folds (the best %1)").arg(most)
                                               : Tr::tr("Errors over the folds"),
                   Tr::tr("Mean squared error"),
                   {{Tr::tr("Tied for best"), Hue::Blue},
                    {Tr::tr("Worse"), Hue::Orange},
                    {Tr::tr("Baseline"), Hue::Grey}},
                   std::move(boxes));
}

ResultTable Ranking::table() const {
    using Format = ResultTable::Format;
    const bool yesNo = isYesNo(y_);
    ResultTable table{
        Tr::tr("Errors on held-out rows"),
        {{Tr::tr("Method"), Format::Text},
         {Tr::tr("Model"), Format::Text},
         {Tr::tr("MSE"), Format::Number, Tr::tr("The mean squared error. Lower is better.")},
         {Tr::tr("Standard error"), Format::Number, Tr::tr("How much the MSE would vary with other rows.")},
         yesNo ? ResultTable::Field{Tr::tr("Wrong calls"), Format::Percent,
                                    Tr::tr("At a probability of one half.")}
               : ResultTable::Field{Tr::tr("Typical error"), Format::Number,
                                    Tr::tr("The root of the MSE, in the response's unit.")},
         {Tr::tr("Columns"), Format::Number, Tr::tr("How many columns the model uses, on average.")},
         {Tr::tr("Time (ms)"), Format::Count,
          Tr::tr("Of one fit with its tuning, without the search for sub-regressions.")},
         {Tr::tr("Tied"), Format::Text,
          Tr::tr("A t test, paired by fold, cannot tell it from the best at the 5% level.")}}};
    const auto row = [&](const QString& method, const QString& model, const Validated& fit) {
        const bool tied = pValueOf(fit) > tieLevel;
        return std::vector<ResultTable::Cell>{method,
                                              model,
                                              fit.mse,
                                              fit.standardError,
                                              yesNo ? callsOf(fit).first : std::sqrt(fit.mse),
                                              fit.complexities.mean(),
                                              1000 * fit.seconds,
                                              tied ? Tr::tr("yes") : QString()};
    };
    for (const Entry& entry : entries_) {
        table.rows.push_back(row(methodOf(entry).label, modelChoice(entry.model).label, entry.fit));
    }
    const Index better = std::ranges::count_if(
        entries_, [&](const Entry& entry) { return entry.fit.mse < result_.baseline.mse; });
    table.rows.insert(table.rows.begin() + better, row(Tr::tr("Guessing the mean"), {}, result_.baseline));
    return table;
}

QJsonObject Ranking::json() const {
    const auto figures = [&](const Validated& fit) {
        const double pValue = pValueOf(fit);
        QJsonObject json{{"mse", fit.mse},
                         {"standard_error", fit.standardError},
                         {"complexity", fit.complexities.mean()},
                         {"p_value", pValue},
                         {"tied", pValue > tieLevel}};
        if (isYesNo(y_)) {
            const auto [wrong, area] = callsOf(fit);
            json["error_rate"] = wrong;
            json["auc"] = area;
        }
        return json;
    };
    QJsonArray results;
    for (const Entry& entry : entries_) {
        QJsonObject result = figures(entry.fit);
        result["method"] = methodOf(entry).key;
        result["model"] = modelChoice(entry.model).key;
        result["seconds"] = entry.fit.seconds;
        results.append(result);
    }
    QJsonObject baseline = figures(result_.baseline);
    if (baseline.contains("auc")) {
        // Within a fold the mean ranks no row. Across folds it would seem to rank them backwards.
        baseline["auc"] = 0.5;
    }
    return {{"results", results}, {"baseline", baseline}};
}

}  // namespace covaria
