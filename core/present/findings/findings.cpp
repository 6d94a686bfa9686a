#include "core/present/findings/findings.h"

#include "core/base/statistics.h"
#include "core/present/capability/capability_sentences.h"
#include "core/present/data_notes.h"
#include "core/present/findings/cautions.h"
#include "core/present/findings/delay_findings.h"
#include "core/present/findings/derived_findings.h"
#include "core/present/findings/evidence.h"
#include "core/present/findings/grade_views.h"
#include "core/present/findings/headline.h"
#include "core/present/findings/moves.h"
#include "core/present/findings/next_steps.h"
#include "core/present/findings/recommendation_view.h"
#include "core/present/findings/role_sentences.h"
#include "core/present/findings/role_views.h"
#include "core/present/findings/spread_findings.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/present/findings/verdict_views.h"
#include "core/present/odd_cells.h"
#include "core/present/odd_rows.h"
#include "core/present/ranking_views.h"
#include "core/present/row_sentences.h"
#include "core/present/validation_notes.h"
#include "core/study/idle_rows.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/yes_no.h"

#include <functional>

namespace covaria::present {

namespace {

/// The shares of the mean's loss that a model removes, from which it is said to predict in part, and well.
constexpr double explainedInPart = 0.35;
constexpr double explainedWell = 0.7;
/// Outcomes are chancy even when their odds are known, so less of their deviance can be explained.
constexpr double allowanceForOutcomes = 1.4;

QString specificationSentence(const study::PreparedData& data) {
    const Response& response = data.design.response;
    const capability::Limits limits = study::specificationOf(
        data.request.table, data.request.table.indexOf(response.name), data.request.settings.list("spec"));
    return limits.given() ? Tr::tr("The specification of %1 is %2, and %3 of the rows lie outside it.")
                                .arg(quoted(response.name), limitsText(limits, response.unit),
                                     formatPercent(shareWhere(
                                         data.design.y, [&](double value) { return !limits.holds(value); })))
                          : QString();
}

QString associationSentence() {
    return Tr::tr("Association is not cause: a driver may only move with the real cause. Confirm by a "
                  "trial before you change the process.");
}

}  // namespace

void Findings::say(Paragraph::Tone tone, QStringList sentences) {
    sentences.removeAll(QString());
    sentences_ << sentences;
    document_.addParagraphs(tone, sentences);
}

void Findings::include(Document part) {
    sentences_ << part.texts(Paragraph::Tone::Finding) << part.texts(Paragraph::Tone::Plain);
    document_.append(std::move(part));
}

void Findings::begin(const QString& predictability) {
    document_ = {};
    document_.addHeading(verdicts_.drivers.empty() ? Tr::tr("The test") : Tr::tr("All drivers"));
    const Document notice = oddRowsNotice(data_.rows);
    sentences_ = notice.texts(Paragraph::Tone::Finding);
    const QString idling =
        study::idlesRegularly(data_.rows)
            ? Tr::tr("The plant idles as a part of its normal operation, so the model learned the idle rows "
                     "too, and predicts them. Only the test of drivers leaves them out, since all that stops "
                     "with the plant would seem to drive the response.")
            : QString();
    sentences_ << idling << predictability << driversHeadline(verdicts_) << delaysHeadline(verdicts_)
               << spreadHeadline(verdicts_);
    document_.append(effectsPlot(verdicts_));
    if (!verdicts_.drivers.empty()) {
        document_.addTable(driversTable(verdicts_));
    }
    document_.addText(delaysHeadline(verdicts_));
    say(Paragraph::Tone::Plain,
        {gradesSentence(verdicts_), nonLeversSentence(verdicts_), reactionsSentence(verdicts_)});
    sentences_ << driverSentences(verdicts_);
    sentences_.removeAll(QString());
    document_.append(notice);
    document_.addText(idling);
    document_.append(wildCellsNotice(data_.rows));
    say(Paragraph::Tone::Plain, {testSentence(verdicts_), rowsSentence(data_.rows)});
}

Document Findings::roughLook() {
    Document document;
    document.addParagraphs(Paragraph::Tone::Warning,
                           {Tr::tr("This is a first, rough look. It may still change.")});
    document.append(firstLook());
    return document;
}

Document Findings::firstLook() {
    begin({});
    document_.addParagraphs(Paragraph::Tone::Warning,
                            cautionWarnings(verdicts_, cautions_) + dataWarnings(data_));
    Document document = Answers{verdicts_, cautions_}.onScreen();
    document.append(document_);
    return document;
}

QString Findings::predictability(const Prediction& prediction) const {
    const Response& response = data_.design.response;
    const QString name = quoted(response.name);
    const validation::Validated& baseline = prediction.ranking.result().baseline;
    const Vector& y = prediction.folds.data.design.y;
    if (!prediction.ranking.predicts() && verdicts_.response.isBinary()) {
        return Tr::tr(
                   "Nothing here predicts %1: on rows that they have not seen, the models do no better than "
                   "its usual rate, beyond chance. It is %2 in %3 of the rows.")
                   .arg(name, views::className(response, y.mean() <= 0.5 ? 1 : 0),
                        formatPercent(std::min(y.mean(), 1 - y.mean()))) +
               assumedOrderCaveat(prediction);
    }
    if (!prediction.ranking.predicts()) {
        return Tr::tr("Nothing here predicts %1: on rows that they have not seen, the models do no "
                      "better than guessing its mean, beyond chance. That guess is typically off by %2.")
                   .arg(name, withUnit(formatNumber(std::sqrt(baseline.mse), 3), response.unit)) +
               assumedOrderCaveat(prediction);
    }

    const double explained = (1 - prediction.validated.loss / baseline.loss) *
                             (verdicts_.response.isBinary() ? allowanceForOutcomes : 1);
    QString grade = Tr::tr("%1 can be predicted only a little.");
    if (explained > explainedInPart) {
        grade = explained > explainedWell ? Tr::tr("%1 can be predicted well.")
                                          : Tr::tr("%1 can be predicted in part.");
    }
    return grade.arg(name) + u' ' + prediction.page.accuracy();
}

/// Trials that are listed by kind pass for a drifting log, and each block is then a kind that is new.
QString Findings::assumedOrderCaveat(const Prediction& prediction) const {
    const rows::RowDescription& rows = data_.rows.description;
    if (rows.timeline.basis != rows::Timeline::Basis::File || !rows.drifts ||
        !prediction.folds.split.isBlocked()) {
        return {};
    }
    return u' ' + Tr::tr("This assumes that the rows are in time order. If they are separate trials, tick "
                         "Independent rows on the Data page (--independent-rows).");
}

/// Predicting and blaming are two questions, and their answers can seem to disagree.
QString Findings::reconciliation(bool predicts) const {
    if (verdicts_.drivers.empty()) {
        if (!predicts && data_.past.searched()) {
            return Tr::tr(
                "The cause may not be among these columns, may act still later, or may need more rows "
                "to show.");
        }
        return predicts
                   ? Tr::tr("A model can predict from many small effects, or from columns that are only "
                            "correlated with the response, without any one of them being a proven driver.")
                   : Tr::tr("The cause may not be among these columns, may act with a delay, or may need "
                            "more rows to show.");
    }
    return predicts
               ? QString()
               : Tr::tr("The drivers do move the response, but what they leave unexplained is too large for "
                        "them to predict it.");
}

QStringList Findings::changes() const {
    return whatToChange(verdicts_, cautions_, std::ssize(verdicts_.drivers));
}

Answers Findings::answers(const Prediction& prediction) const {
    QString predicted = predictability(prediction);
    if (prediction.ranking.predicts() && driversExplainOnlyPart(verdicts_)) {
        predicted += u' ' + Tr::tr("That model may also use columns that are not drivers.");
    }
    return {verdicts_, cautions_, predicted, std::sqrt(prediction.validated.mse), warningCount_};
}

Document Findings::brief(const Prediction& prediction) const {
    // With these, the summary keeps to four pages.
    constexpr Index mostEffects = 8;
    constexpr Index mostWarnings = 6;
    constexpr Index mostEvidence = 4;
    Document brief{Tr::tr("Summary")};
    QStringList warnings = document_.texts(Paragraph::Tone::Warning);
    Answers opening = answers(prediction);
    opening.warnings = std::min<Index>(warnings.size(), mostWarnings);
    brief.append(opening.onPaper());
    Indices further = termsWithEvidence(verdicts_);
    further.resize(std::min(mostEvidence, std::ssize(further)));
    if (further.size() > 1) {
        if (!verdicts_.drivers.empty()) {
            brief.addHeading(Tr::tr("The effects side by side"));
            brief.append(effectsPlot(verdicts_, std::min(mostEffects, std::ssize(verdicts_.drivers))));
        }
        brief.append(
            evidenceSection(verdicts_, {further.begin() + 1, further.end()}, Tr::tr("More evidence")));
    }
    brief.addHeading(Tr::tr("What to beware of"));
    // A warning that qualifies the drivers themselves must not be among those left out.
    std::ranges::stable_partition(
        warnings,
        [gravest = QStringList{cancellationWarning(verdicts_, cautions_), feedbackWarning(verdicts_)}](
            const QString& warning) { return gravest.contains(warning); });
    brief.addParagraphs(Paragraph::Tone::Warning, warnings.mid(0, mostWarnings));
    if (warnings.size() > mostWarnings) {
        brief.addNote(Tr::tr("The full report has %Ln more {warning|warnings}.", nullptr,
                             warnings.size() - mostWarnings));
    }
    const bool comparesOnlyGrades = std::ranges::all_of(
        verdicts_.drivers, [this](Index j) { return verdicts_.about(j).term == verdicts_.result.gradeTerm; });
    brief.addParagraphs(Paragraph::Tone::Plain,
                        oddRowsNotice(data_.rows).texts(Paragraph::Tone::Finding)
                            << prediction.strata.texts(Paragraph::Tone::Finding)
                            << (comparesOnlyGrades ? QString() : gradesSentence(verdicts_))
                            << reconciliation(prediction.ranking.predicts())
                            << (verdicts_.drivers.empty() ? QString() : associationSentence()));
    return brief;
}

Document Findings::whole(const Prediction& prediction) {
    const bool predicts = prediction.ranking.predicts();
    begin(predictability(prediction));
    say(Paragraph::Tone::Plain,
        {reconciliation(predicts), prediction.page.lastValueSentence(), specificationSentence(data_)});
    document_.append(evidenceSection(verdicts_, termsWithEvidence(verdicts_), Tr::tr("Evidence")));
    if (const Index shown = std::ssize(mainOnes(verdicts_.drivers)); shown < std::ssize(verdicts_.drivers)) {
        document_.append(
            evidenceGallery(verdicts_, {verdicts_.drivers.begin() + shown, verdicts_.drivers.end()}));
    }
    include(prediction.strata);
    include(derivedView(verdicts_));
    include(spreadView(verdicts_));
    include(rolesView(verdicts_));
    include(gradesView(verdicts_));
    document_.append(delayPlots(verdicts_));
    document_.append(levelPlots(verdicts_));

    const QStringList cautions =
        cautionWarnings(verdicts_, cautions_) + damageWarnings(verdicts_) +
        residualWarnings(prediction.folds.data, prediction.validated.predictions) +
        QStringList{cancellationWarning(verdicts_, cautions_), feedbackWarning(verdicts_)} +
        QStringList(predicts && prediction.ranking.isTied(prediction.ranking.result().baseline)
                        ? Tr::tr("The model beats the mean by much more in some cross-validation folds than "
                                 "in others, so it may not do as well on new rows.")
                        : QString());
    const QStringList warnings =
        failureWarnings(prediction.ranking.failures()) +
        (prediction.folds.split.isBlocked() ? QStringList() : splitWarnings(prediction.folds)) +
        dataWarnings(data_);
    if (!verdicts_.drivers.empty() || !(cautions + warnings).join(QString()).isEmpty()) {
        document_.addHeading(Tr::tr("What to beware of"));
    }
    say(Paragraph::Tone::Warning, cautions);
    document_.addParagraphs(Paragraph::Tone::Warning, warnings);
    if (!verdicts_.drivers.empty()) {
        say(Paragraph::Tone::Plain, {associationSentence(), robustnessSentence(verdicts_)});
    }
    warningCount_ = std::ranges::count_if(cautions + warnings, std::not_fn(&QString::isEmpty));
    if (const QStringList steps = nextSteps(verdicts_, std::sqrt(prediction.validated.mse));
        steps.size() > 1) {
        document_.addHeading(Tr::tr("What else to try"));
        document_.addParagraphs(Paragraph::Tone::Plain, steps.sliced(1));
    }
    if (const QStringList doubts = doubtSentences(verdicts_); !doubts.isEmpty()) {
        document_.addHeading(Tr::tr("What the data cannot tell"));
        say(Paragraph::Tone::Plain, doubts);
    }
    document_.addHeading(Tr::tr("The verdict on each column"));
    say(Paragraph::Tone::Plain, standInSentences(verdicts_) << noEffectSentence(verdicts_));
    document_.addTable(verdictsTable(verdicts_));
    document_.append(wildCellsList(data_.rows.wildCells));

    document_.addHeading(Tr::tr("The models that were tried"));
    if (predicts) {
        include(recommendationView(prediction.ranking, prediction.chosen, prediction.page.title()));
        document_.addNote(
            Tr::tr("A model uses whatever helps it to predict, stand-ins included. Only the verdicts "
                   "above say what drives the response."));
    }
    document_.addPlots(rankingBoxes(prediction.ranking));
    document_.addTable(rankingTable(prediction.ranking, verdicts_.response));
    if (std::ranges::any_of(prediction.ranking.entries(), [](const study::Ranking::Entry& entry) {
            return entry.fit.dropped.has_value();
        })) {
        document_.addNote(Tr::tr("To save time, a model is dropped from cross-validation once it is clearly "
                                 "behind. Its error then comes only from the folds that it completed, which "
                                 "may be easier or harder than the others."));
    }
    if (prediction.model.method.opaque) {
        document_.append(prediction.page.details().document);
    }
    if (prediction.model.fit.complexity() > 0) {
        document_.append(prediction.page.checks());
    }
    QString testing = splitSentence(prediction.folds);
    if (prediction.ranking.trainingShare() < 1) {
        testing += u' ' + Tr::tr("In each, the models learned from %1 of the rows.")
                              .arg(formatCount(std::lround(prediction.ranking.result().trainingRows)));
    }
    document_.addParagraphs(Paragraph::Tone::Note,
                            QStringList{testing, delayedTermsNote(prediction.folds.data.design.terms)} +
                                designNotes(data_.request.table, data_.design, data_.imputation));
    Document page = answers(prediction).onScreen();
    page.append(document_);
    return page;
}

}  // namespace covaria::present
