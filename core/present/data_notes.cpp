#include "core/present/data_notes.h"

#include "core/data/join_record.h"
#include "core/study/marks.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <QJsonArray>

namespace covaria::present {
namespace {

/// The usual rule of thumb asks for ten events for each predictor.
constexpr Index fewestEvents = 10;
/// A squared error above this share of the column mean's is no gain.
constexpr double largestUsefulErrorRatio = 0.97;

QString fillingSentence(const study::ImputationChoice& choice) {
    QString text = Tr::tr("%Ln missing {value|values} (%1) {was|were} filled with the column's mean, which "
                          "makes the relations between columns look weaker than they are.",
                          nullptr, choice.gaps);
    if (choice.plan.method == missing::GapMethod::SubRegressions) {
        text = Tr::tr("%Ln missing {value|values} (%1) {was|were} filled from the other columns, by their "
                      "sub-regressions.",
                      nullptr, choice.gaps);
    } else if (choice.plan.method == missing::GapMethod::Gaussian) {
        text = Tr::tr("%Ln missing {value|values} (%1) {was|were} filled from the other columns, by a "
                      "regularised Gaussian model.",
                      nullptr, choice.gaps);
    }
    return text.arg(formatPercent(static_cast<double>(choice.gaps) / static_cast<double>(choice.cells)));
}

QString recoverySentence(const study::ImputationChoice& choice) {
    if (choice.trials.empty() || choice.plan.method == missing::GapMethod::Mean) {
        return {};
    }
    const double ratio = choice.chosen().meanSquaredError() / choice.trials.front().meanSquaredError();
    const Index hidden = std::ssize(choice.chosen().cells);
    return ratio < largestUsefulErrorRatio
               ? Tr::tr("In a test on %Ln known {cell|cells} that {was|were} hidden and filled again, the "
                        "squared error of this method was %1 of that of filling with the column mean.",
                        nullptr, hidden)
                     .arg(formatPercent(ratio))
               : Tr::tr("In a test on %Ln known {cell|cells} that {was|were} hidden and filled again, this "
                        "method did no better than the column mean.",
                        nullptr, hidden);
}

QStringList gapNotes(const Design& design, const study::ImputationChoice& choice) {
    QStringList notes;
    if (design.rowsWithoutResponse > 0 && !design.response.ofOneClass) {
        notes << Tr::tr("%Ln {row has|rows have} no value of %1 and {was|were} left out of the regression.",
                        nullptr, design.rowsWithoutResponse)
                     .arg(quoted(design.response.name));
    }
    return choice.gaps > 0 && !choice.isHeavy() ? notes << imputationSentence(choice) : notes;
}

QString maxLagWarning(const study::PastValues& past) {
    switch (past.limit) {
    case study::LagLimit::NoOrder:
        return Tr::tr("The rows have no order in time, so no delay was looked for (--max-delay).");
    case study::LagLimit::BelowOneStep:
        return Tr::tr("The longest delay (--max-delay) is shorter than the sampling interval of %1, so no "
                      "delay was looked for.")
            .arg(past.sampling.text(1));
    case study::LagLimit::FewRows:
        return Tr::tr("There are too few rows for the longest delay that you asked for (--max-delay), so the "
                      "longest tried was %1.")
            .arg(past.sampling.text(static_cast<double>(past.history.reach)));
    default:
        return {};
    }
}

}  // namespace

QString imputationSentence(const study::ImputationChoice& choice) {
    return choice.gaps == 0 ? QString()
                            : (fillingSentence(choice) + u' ' + recoverySentence(choice)).trimmed();
}

QJsonObject imputationJson(const study::ImputationChoice& choice) {
    const QJsonArray trials = jsonArray(choice.trials, [](const missing::Recovery& trial) {
        return QJsonObject{{"method", study::gapMethodChoice(trial.method).key},
                           {"mse", trial.meanSquaredError()},
                           {"coverage", trial.coverage()},
                           {"cells", static_cast<double>(trial.cells.size())}};
    });
    return {
        {"filled", static_cast<double>(choice.gaps)},
        {"method", choice.fills ? QJsonValue(study::gapMethodChoice(choice.plan.method).key) : QJsonValue()},
        {"widening", choice.plan.widening},
        {"hidden", trials}};
}

QStringList designWarnings(const Design& design, const study::ImputationChoice& choice) {
    QStringList warnings;
    const Index ones = (design.y.array() == 1).count();
    if (const Index events = std::min(ones, design.y.size() - ones);
        design.response.isBinary() && events < fewestEvents) {
        warnings << Tr::tr("The rarer outcome of %1 occurs in only %Ln {row|rows}, which is too few to "
                           "identify its causes.",
                           nullptr, events)
                        .arg(quoted(design.response.name));
    }
    if (choice.isHeavy()) {
        warnings << imputationSentence(choice);
    }
    if (const Indices& columns = choice.mostlyFilled; !columns.empty()) {
        warnings << Tr::tr("%Ln {column consists|columns consist} mostly of missing values that were filled "
                           "in, so read {its|their} results with care: %1.",
                           nullptr, std::ssize(columns))
                        .arg(formatList(views::quotedNames(design.terms.names(), columns)));
    }
    return warnings;
}

QStringList dataWarnings(const study::PreparedData& data) {
    return QStringList(maxLagWarning(data.past)) + data.rules.warnings() +
           designWarnings(data.design, data.imputation);
}

QStringList designNotes(const Table& table, const Design& design, const study::ImputationChoice& choice) {
    QStringList notes = joinSentences(table) + unusableSentences(table, design);
    if (const Response& response = design.response; response.inWords) {
        notes << Tr::tr("In the response %1, %2 counts as 0 and %3 as 1.")
                     .arg(quoted(response.name), quoted(response.classes[0]), quoted(response.classes[1]));
    }
    for (const Term& term : design.terms.all()) {
        if (term.isCategorical()) {
            notes << Tr::tr("In a model, each level of %1 is compared with its most frequent level, %2.")
                         .arg(quoted(term.name), quoted(design.terms.codedLevels(term).first()));
        }
    }
    for (const QString& marker : table.namesOf(design.markers)) {
        notes << Tr::tr("%1 only identifies the time or the lot of a row, so no model uses it.")
                     .arg(quoted(marker));
    }
    if (!design.outcomes.empty()) {
        notes << Tr::tr("Set aside (%1): %2.")
                     .arg(study::markLabel(ProcessRole::Afterwards),
                          formatNames(table.namesOf(design.outcomes), 12));
    }
    return notes + gapNotes(design, choice);
}

void addGapsJson(const Design& design, const study::ImputationChoice& choice, QJsonObject& json) {
    json["gaps"] = imputationJson(choice);
    json["warnings"] = QJsonArray::fromStringList(gapNotes(design, choice));
}

}  // namespace covaria::present
