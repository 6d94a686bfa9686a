#include "core/present/findings/recommendation_view.h"

#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"
#include "core/views/model_names.h"

namespace covaria::present {
namespace {

/// Beside the typical error, which is its root, a share of the squared error would seem twice as large.
QString extraErrorOf(const validation::Validated& fit, const validation::Validated& best) {
    return formatPercent(best.loss > 0 ? std::sqrt(fit.loss / best.loss) - 1 : 0);
}

QString averageSentence(const study::Ranking& ranking, const validation::Average& average) {
    const QStringList members =
        mapped<QList>(average.members, [&](const validation::Average::Member& member) {
            return Tr::tr("%1 for %2")
                .arg(formatPercent(member.weight), member.estimator < 0
                                                       ? Tr::tr("Guessing the mean")
                                                       : ranking.label(ranking.entryOf(member)));
        });
    return Tr::
        tr("Recommended: a weighted average of %Ln {model|models}, whose errors partly cancel. The weights "
           "are %1.",
           nullptr, members.size())
            .arg(formatList(members));
}

void addChoiceOfSingle(const study::Ranking& ranking, const study::Ranking::Entry& chosen,
                       const QString& title, Document& view) {
    const study::Ranking::Entry& best = ranking.entries().front();
    const study::Ranking::Entry& simplest = ranking.simplestOfTheBest();
    if (&simplest == &best) {
        view.addText(Tr::tr("Recommended: %1, the most accurate.").arg(title));
    } else if (&chosen == &simplest) {
        view.addOffer(Paragraph::Tone::Plain,
                      Tr::tr("Recommended: %1, the simplest of those tied for best. Its error is %2 larger "
                             "than that of the most accurate, %3.")
                          .arg(title, extraErrorOf(simplest.fit, best.fit), ranking.label(best)),
                      {Tr::tr("Take the most accurate"), "most-accurate"});
    } else {
        view.addOffer(Paragraph::Tone::Plain,
                      Tr::tr("Recommended: %1, the most accurate. %2 is simpler, with an error %3 larger.")
                          .arg(title, ranking.label(simplest), extraErrorOf(simplest.fit, best.fit)),
                      {Tr::tr("Take the simpler one"), "most-accurate", {}, true});
    }
}

QJsonObject entryJson(const study::Ranking& ranking, const study::Ranking::Entry& entry) {
    const methods::Method& method = ranking.methodOf(entry);
    return {{"method", method.key},          {"model", views::modelChoice(entry.model).key},
            {"delays", method.delayed},      {"log_scale", method.logScale},
            {"label", ranking.label(entry)}, {"mse", entry.fit.mse}};
}

}  // namespace

Document recommendationView(const study::Ranking& ranking, const study::Recommendation& chosen,
                            const QString& title) {
    Document view;
    const study::Ranking::Entry* equation = ranking.bestEquation();
    if (chosen.preference == study::Preference::Interpretable && chosen.single == equation) {
        view.addOffer(Paragraph::Tone::Plain,
                      Tr::tr("As you asked, the model is the best equation: %1.").arg(title),
                      {Tr::tr("Take the recommended model"), "interpretable", {}, true});
        return view;
    }
    if (chosen.single != nullptr) {
        addChoiceOfSingle(ranking, *chosen.single, title, view);
    } else if (const std::optional<validation::Average>& average = ranking.result().average) {
        view.addText(averageSentence(ranking, *average));
        if (average->fit.loss > ranking.entries().front().fit.loss) {
            view.addNote(Tr::tr(
                "In the table, the best single model seems better, because it was picked with hindsight. "
                "Each fold tested the average with weights that the other folds chose. A single model "
                "that is chosen in that way does worse."));
        }
    }
    if (equation != nullptr && (chosen.single == nullptr || !ranking.methodOf(*chosen.single).linear)) {
        view.addOffer(
            Paragraph::Tone::Plain,
            (equation->fit.loss > chosen.validated.loss
                 ? Tr::tr("The best model that can be read as one equation is %1. Its error is %2 larger.")
                       .arg(ranking.label(*equation), extraErrorOf(equation->fit, chosen.validated))
                 : Tr::tr("The best model that can be read as one equation is %1. Its error was no larger, "
                          "though it was picked with hindsight.")
                       .arg(ranking.label(*equation))),
            {Tr::tr("Take the best equation"), "interpretable"});
    } else if (chosen.preference == study::Preference::Interpretable && equation == nullptr) {
        view.addText(Tr::tr("You asked for an equation, but none predicts better than the mean."));
    }
    return view;
}

void addRecommendationJson(const study::Ranking& ranking, const study::Recommendation& chosen,
                           QJsonObject& json) {
    if (const std::optional<validation::Average>& average = ranking.result().average) {
        QJsonObject own = json["average"].toObject();
        own["members"] = jsonArray(average->members, [&](const validation::Average::Member& member) {
            QJsonObject one = member.estimator < 0 ? QJsonObject{{"method", "mean"}}
                                                   : entryJson(ranking, ranking.entryOf(member));
            one["weight"] = member.weight;
            return one;
        });
        own["mse"] = average->fit.mse;
        own["recommended"] = chosen.isAverage();
        json["average"] = own;
    }
    if (const study::Ranking::Entry* equation = ranking.bestEquation()) {
        json["interpretable"] = entryJson(ranking, *equation);
    }
}

}  // namespace covaria::present
