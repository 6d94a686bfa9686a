#include "core/views/yes_no.h"

#include "core/stats/validation/classification.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::views {

namespace {

constexpr double rareOutcomeRate = 0.2;  ///< Below it, accuracy says little, and ranking is reported.

double countOf(const Vector& classes, const Vector& predictions, bool actual, bool called,
               double limit = 0.5) {
    return static_cast<double>(
        ((classes.array() > 0) == actual && (predictions.array() > limit) == called).count());
}

XyPlot calibrationPlot(const QString& yes, const Vector& classes, const Vector& predictions) {
    Indices order = ascendingOrder(classes.size(), [&](Index row) { return predictions[row]; });
    const Index bins = std::clamp<Index>(classes.size() / 15, 2, 10);
    Series points{.stroke = Stroke::Points};
    for (Index bin = 0; bin < bins; ++bin) {
        const Indices rows(order.begin() + bin * classes.size() / bins,
                           order.begin() + (bin + 1) * classes.size() / bins);
        points.x.push_back(Vector(predictions(rows)).cwiseMax(0).cwiseMin(1).mean());
        points.y.push_back(Vector(classes(rows)).mean());
    }
    return {Tr::tr("Calibration of the probabilities"),
            {Tr::tr("Predicted probability of %1").arg(yes)},
            {Tr::tr("Actual share")},
            {points, {{}, Hue::Ink, Stroke::Dashed, {0, 1}, {0, 1}}}};
}

}  // namespace

QString className(const Response& response, Index value) {
    return quoted(response.classes[value]);
}

QString yesNoSentence(const Response& response, const Vector& classes, const Vector& predictions) {
    if (const double rate = std::min(classes.mean(), 1 - classes.mean()); rate < rareOutcomeRate) {
        // Always answering the usual outcome would be right nearly every time, and of no use.
        const double caught = validation::shareCaught(predictions, classes);
        return Tr::tr("%1 is %2 in %3 of the rows. On rows that the model has not seen, the 10% that it "
                      "rates as riskiest contain %4 of those cases, and have a rate of %5. The area under "
                      "its ROC curve is %6, where 0.5 is guessing and 1 is perfect.")
            .arg(quoted(response.name), className(response, classes.mean() <= 0.5 ? 1 : 0),
                 formatPercent(rate), formatPercent(caught),
                 formatPercent(caught * rate / validation::riskiestShare),
                 formatNumber(validation::rocCurve(predictions, classes).area, 3));
    }
    const double right =
        countOf(classes, predictions, true, true) + countOf(classes, predictions, false, false);
    const double share = classes.mean();
    return Tr::tr("On rows that it has not seen, it is right about %1 for %2 of them, against %3 when always "
                  "answering %4. The area under its ROC curve is %5.")
        .arg(quoted(response.name), formatPercent(right / static_cast<double>(classes.size())),
             formatPercent(std::max(share, 1 - share)), className(response, share > 0.5 ? 1 : 0),
             formatNumber(validation::rocCurve(predictions, classes).area, 3));
}

Document yesNoDiagnostics(const Response& response, const Vector& classes, const Vector& predictions) {
    const validation::RocCurve roc = validation::rocCurve(predictions, classes);
    const QString yes = className(response, 1);
    const QString no = className(response, 0);
    Document document;
    document.addHeading(Tr::tr("Checks on held-out rows"));
    document.addPlots(XyPlot{Tr::tr("ROC curve"),
                             {Tr::tr("Share of %1 predicted as %2").arg(no, yes)},
                             {Tr::tr("Share of %1 found").arg(yes)},
                             {{{}, Hue::Blue, Stroke::Solid, roc.falseAlarms, roc.hits},
                              {{}, Hue::Ink, Stroke::Dashed, {0, 1}, {0, 1}}}},
                      calibrationPlot(yes, classes, predictions));
    using Format = ResultTable::Format;
    // A rare outcome is seldom more likely than not.
    const bool rare = std::min(classes.mean(), 1 - classes.mean()) < rareOutcomeRate;
    const double limit = rare ? classes.mean() : 0.5;
    ResultTable table{
        rare
            ? Tr::tr("Classification, with the overall rate of %1 as the threshold").arg(formatPercent(limit))
            : Tr::tr("Classification, with a probability of 50% as the threshold"),
        {{Tr::tr("Actual"), Format::Text},
         {Tr::tr("Predicted %1").arg(no), Format::Count},
         {Tr::tr("Predicted %1").arg(yes), Format::Count}}};
    for (const bool actual : {false, true}) {
        table.rows.push_back({actual ? yes : no, countOf(classes, predictions, actual, false, limit),
                              countOf(classes, predictions, actual, true, limit)});
    }
    document.addTable(std::move(table));
    return document;
}

}  // namespace covaria::views
