#include "core/study/ranking.h"

#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/validation/classification.h"
#include "core/study/candidates.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/error_plots.h"
#include "core/views/model_names.h"

namespace covaria {

Ranking::Ranking(std::vector<Method> methods, const std::vector<ModelKind>& models, ValidationResult result,
                 Vector y, const Split& split)
    : methods_(std::move(methods)), severalModels_(models.size() > 1), result_(std::move(result)),
      y_(std::move(y)), clusters_(split.clusters), byLots_(split.key == "group"),
      drifting_(split.key == "blocked"), lastValueMse_(split.lastValueMse) {
    for (Index e = 0; e < std::ssize(methods_); ++e) {
        for (Index m = 0; m < std::ssize(models) && !result_.failures[e]; ++m) {
            if (result_.fits[e][m].ran()) {
                entries_.push_back({e, models[m], result_.fits[e][m]});
            }
        }
    }
    std::ranges::stable_sort(entries_, {}, [](const Entry& entry) {
        return std::pair(std::isnan(entry.fit.loss) ? infinity : entry.fit.loss,
                         entry.fit.dropped.has_value());
    });
    for (Entry& entry : entries_) {
        entry.tied = isTied(entry.fit);
    }
}

double Ranking::pValueOf(const Validated& fit) const {
    return fit.dropped ? fit.dropped->pValue : result_.tiePValue(entries_.front().fit, fit);
}

bool Ranking::isTied(const Validated& fit) const {
    // A model that beats the mean in one fold alone has not beaten it.
    return !fit.dropped && pValueOf(fit) > tieLevel &&
           (&fit == &result_.baseline || !failsInOneFold(entries_.front().fit, fit));
}

const Ranking::Entry& Ranking::simplestOfTheBest() const {
    const double best = entries_.front().fit.loss;
    double highest = (1 + priceOfSimplicity) * best;
    if (const auto straight = std::ranges::find_if(
            entries_, [&](const Entry& entry) { return entry.tied && methodOf(entry).linear; });
        drifting_ && straight != entries_.end() && straight->fit.loss <= (1 + priceOfStraightness) * best) {
        highest = std::max(highest, straight->fit.loss);
    }
    return *std::ranges::min_element(entries_, {}, [&](const Entry& entry) {
        return std::pair(!entry.tied || entry.fit.loss > highest,
                         intricacyOf(methodOf(entry).linear, entry.fit.complexities.mean()));
    });
}

QString Ranking::label(const Entry& entry) const {
    return candidateLabel(methodOf(entry), entry.model, severalModels_);
}

bool Ranking::predicts() const {
    // The best of many tries gains a little by luck, and the more so the fewer the rows, lots or stretches.
    const Validated& best = entries_.front().fit;
    const auto lossesBy = [&](const Validated& fit) {
        return lossesOf(result_.link, y_, fit.predictions, y_.mean());
    };
    const Vector gains = lossesBy(result_.baseline) - lossesBy(best);
    const Summary gain = summarize(spanOf(gains));
    Vector ofClusters = Vector::Zero(labelCount(clusters_));
    for (Index row = 0; row < std::ssize(clusters_); ++row) {
        ofClusters[clusters_[row]] += (gains[row] - gain.mean) / static_cast<double>(gain.count);
    }
    // The methods are so alike that they count as the root of their number.
    const double confidence = 1 - 0.05 / std::sqrt(std::max(5.0, static_cast<double>(methods_.size())));
    // Each lot helps to predict the others, so their gains are less than independent (Nadeau and Bengio
    // 2003). Stretches of a drift differ so much that such a test would also dismiss models of real use.
    const auto lots = static_cast<double>(ofClusters.size());
    const double reach = byLots_ ? 1.5 * studentQuantile(confidence, lots - 1) : 1.3;
    const double chance =
        std::max(normalQuantile(confidence) * gain.deviation / std::sqrt(static_cast<double>(gain.count)),
                 reach * ofClusters.norm());
    const bool clear = gain.mean > chance || best.loss < 0.5 * result_.baseline.loss;
    return clear && beatsTheMean(best.loss, result_.baseline.loss);
}

QString Ranking::tieSentence() const {
    QStringList tied;
    if (tiesWithTheMean()) {
        tied << Tr::tr("Guessing the mean");
    }
    for (const Entry& entry : std::span(entries_).subspan(1)) {
        if (entry.tied) {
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
        if (!entry.fit.dropped) {
            boxes.push_back(boxOf(label(entry), entry.fit.foldLosses, entry.tied ? 0 : 1));
        }
    }
    const bool leavesSomeOut = std::ssize(entries_) > most && std::ssize(boxes) == most;
    boxes.push_back(boxOf(Tr::tr("Guessing the mean"), result_.baseline.foldLosses, 2));
    return boxPlot(leavesSomeOut ? Tr::tr("Errors over the folds (the best %1)").arg(most)
                                 : Tr::tr("Errors over the folds"),
                   result_.link == Link::Identity ? Tr::tr("Mean squared error") : Tr::tr("Mean deviance"),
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
    if (result_.link != Link::Identity) {
        table.fields[2] = {
            Tr::tr("Deviance"), Format::Number,
            Tr::tr("How surprising the held-out rows were to the model, on average. Lower is better.")};
        table.fields[3].help = Tr::tr("How much the deviance would vary with other rows.");
    }
    if (result_.link == Link::Logit) {
        table.fields[4] = {
            Tr::tr("Caught"), Format::Percent,
            Tr::tr("The share of the rarer outcome that is in the tenth of the rows most at risk.")};
    }
    const auto row = [&](const QString& method, const QString& model, const Validated& fit) {
        QString standing = isTied(fit) ? Tr::tr("yes") : QString();
        double plainly = yesNo ? callsOf(fit).first : std::sqrt(fit.mse);
        if (fit.dropped) {
            standing = Tr::tr("dropped after %Ln {fold|folds}", nullptr, fit.dropped->folds);
            plainly = yesNo ? missingValue : plainly;
        } else if (result_.link == Link::Logit) {
            plainly = &fit == &result_.baseline ? riskiestShare : shareCaught(fit.predictions, y_);
        }
        return std::vector<ResultTable::Cell>{
            method,  model, fit.loss, fit.lossError, plainly, fit.complexities.mean(), 1000 * fit.seconds,
            standing};
    };
    for (const Entry& entry : entries_) {
        table.rows.push_back(row(methodOf(entry).label, modelChoice(entry.model).label, entry.fit));
    }
    const Index better = std::ranges::count_if(
        entries_, [&](const Entry& entry) { return entry.fit.loss < result_.baseline.loss; });
    table.rows.insert(table.rows.begin() + better, row(Tr::tr("Guessing the mean"), {}, result_.baseline));
    if (!std::isnan(lastValueMse_) && result_.link == Link::Identity && !yesNo) {
        table.rows.insert(table.rows.begin() + better + 1,
                          {Tr::tr("Repeating the last value"), QString(), lastValueMse_, missingValue,
                           std::sqrt(lastValueMse_), 0.0, missingValue, Tr::tr("not in the contest")});
    }
    return table;
}

QJsonObject Ranking::json() const {
    const auto figures = [&](const Validated& fit) {
        QJsonObject json{{"mse", fit.mse},
                         {"standard_error", fit.standardError},
                         {"complexity", fit.complexities.mean()},
                         {"p_value", pValueOf(fit)},
                         {"tied", isTied(fit)}};
        if (fit.dropped) {
            json["dropped_after"] = static_cast<double>(fit.dropped->folds);
        }
        if (result_.link != Link::Identity) {
            json["deviance"] = fit.loss;
        }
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
        if (methodOf(entry).logScale) {
            result["log_scale"] = true;
        }
        if (methodOf(entry).delayed) {
            result["delays"] = true;
        }
        results.append(result);
    }
    QJsonObject baseline = figures(result_.baseline);
    if (baseline.contains("auc")) {
        // Within a fold the mean ranks no row. Across folds it would seem to rank them backwards.
        baseline["auc"] = 0.5;
    }
    QJsonObject json{{"results", results}, {"baseline", baseline}};
    if (!std::isnan(lastValueMse_)) {
        json["last_value"] = QJsonObject{{"mse", lastValueMse_}};
    }
    return json;
}

}  // namespace covaria
