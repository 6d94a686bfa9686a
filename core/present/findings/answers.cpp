#include "core/present/findings/answers.h"

#include "core/base/statistics.h"
#include "core/present/findings/evidence.h"
#include "core/present/findings/headline.h"
#include "core/present/findings/move_advice.h"
#include "core/present/findings/moves.h"
#include "core/present/findings/next_steps.h"
#include "core/present/findings/role_sentences.h"
#include "core/present/findings/spread_findings.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::present {
namespace {

/// As many drivers as fit a screen of 1366 x 768, and the first page of a report.
constexpr Index driversOnScreen = 2;
constexpr Index driversOnPaper = 4;
/// A driver is clear if it would also pass a test this much stricter.
constexpr double clearShareOfLevel = 1e-3;
/// With fewer rows measured than this, "all rows were used" would mislead.
constexpr double usualShareMeasured = 0.8;

Indices leading(const Verdicts& verdicts, Index most) {
    return {verdicts.drivers.begin(),
            verdicts.drivers.begin() + std::min(most, std::ssize(verdicts.drivers))};
}

QString joined(QStringList sentences) {
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString arrivalSentence(const Verdicts& verdicts, Index term) {
    const delays::Delay& delay = verdicts.timing(term).delay;
    return delay.typical > 0 ? Tr::tr("The effect comes with a delay of about %1.")
                                   .arg(verdicts.data.past.sampling.text(static_cast<double>(delay.typical)))
                             : QString();
}

void addDrivers(const Answers& answers, Index most, Document& document) {
    const Verdicts& verdicts = answers.verdicts;
    document.addFinding(driversHeadline(verdicts));
    const Indices& cancelling = answers.cautions.cancelling;
    if (!cancelling.empty()) {
        document.addText(
            Tr::tr("%1 move together, and their effects mostly cancel. The size and even the direction "
                   "of each alone cannot be trusted.")
                .arg(verdicts.names(cancelling)));
    }
    for (const Index term : leading(verdicts, most)) {
        if (std::ranges::count(cancelling, term) == 0) {
            document.addText(joined({effectSentence(verdicts, term), arrivalSentence(verdicts, term)}));
        }
    }
    document.addText(spreadHeadline(verdicts));
}

QString rowsUsedSentence(const study::PreparedData& data) {
    const Index used = data.design.y.size();
    const Index all = data.request.table.rowCount();
    return used == all ? Tr::tr("All %1 rows were used.").arg(formatCount(all))
                       : Tr::tr("Of the %2 rows, %1 were used.").arg(formatCount(used), formatCount(all));
}

/// Whether the drivers could be chance, and whether they are causes.
QString proofSentences(const Verdicts& verdicts, const Indices& named) {
    if (named.empty()) {
        return Tr::tr("No effect stands out from chance. That does not prove that there is none.");
    }
    const auto isClear = [&](Index j) {
        const drivers::TermVerdict& verdict = verdicts[j];
        const std::optional<CurveContrast> contrast = contrastOf(verdicts, j);
        return verdict.steadiness.named == verdict.steadiness.reruns &&
               (!contrast || contrast->change.excludesZero()) &&
               2 * normalCdf(-std::abs(verdict.zScore)) < clearShareOfLevel * verdict.level;
    };
    const Indices clear = without(named, std::not_fn(isClear));
    const Indices narrow = without(named, isClear);
    return joined(
        {clear.empty()
             ? QString()
             : Tr::tr("The link with %1 is far too strong to be chance.", nullptr, std::ssize(clear))
                   .arg(verdicts.names(clear)),
         narrow.empty() ? QString()
                        : Tr::tr("The link with %1 is probably real, but the evidence is weaker.", nullptr,
                                 std::ssize(narrow))
                              .arg(verdicts.names(narrow)),
         Tr::tr("These rows were observed, not set in a trial, so cause and effect are not proven.")});
}

/// What could make the sizes or the names wrong.
QString doubtsOn(const Answers& answers, const Indices& named) {
    const Verdicts& verdicts = answers.verdicts;
    const Indices copied = without(named, [&](Index j) { return verdicts[j].copies.empty(); });
    const Indices answering = without(named, [&](Index j) { return verdicts.timing(j).reaction.after == 0; });
    QStringList doubts;
    if (!answers.cautions.responseCopies.empty()) {
        doubts << Tr::tr("%1 may be just another measurement of the response.", nullptr,
                         std::ssize(answers.cautions.responseCopies))
                      .arg(verdicts.names(answers.cautions.responseCopies, 2));
    }
    if (!copied.empty()) {
        doubts << Tr::tr("%1 moves so closely with %2 that either could be the cause.")
                      .arg(verdicts.name(copied.front()), verdicts.names(verdicts[copied.front()].copies, 2));
    }
    if (!answering.empty()) {
        doubts << Tr::tr("A control loop may distort the effect of %1.").arg(verdicts.names(answering, 2));
    }
    if (const Indices hidden = without(named, [&](Index j) { return !looksReversed(verdicts, j); });
        !hidden.empty()) {
        doubts << Tr::tr("In the rows as measured, %1 {seems|seem} to act the other way. The effect given "
                         "here holds "
                         "only while the other drivers stay the same.",
                         nullptr, std::ssize(hidden))
                      .arg(verdicts.names(hidden));
    }
    const Indices& rows = verdicts.data.design.rows;
    for (const Index j : named) {
        const Index measured = summarize(elementsAt(verdicts.columnOf(j).values, rows)).count;
        if (static_cast<double>(measured) < usualShareMeasured * static_cast<double>(rows.size())) {
            doubts << Tr::tr("%1 was measured in only %2 rows.")
                          .arg(verdicts.sourceName(j), formatCount(measured));
        }
    }
    if (answers.cautions.fewRows) {
        doubts << Tr::tr("There are few rows for so many columns.");
    }
    return joined(doubts);
}

void addCertainty(const Answers& answers, Index most, Document& document) {
    const Verdicts& verdicts = answers.verdicts;
    const Indices named = leading(verdicts, most);
    document.addQuestion(Tr::tr("How sure is that?"));
    document.addText(joined({proofSentences(verdicts, named), doubtsOn(answers, named)}));
    document.addText(joined({answers.predictability.isEmpty()
                                 ? Tr::tr("How well the response can be predicted is still being tested.")
                                 : answers.predictability,
                             rowsUsedSentence(verdicts.data),
                             answers.warnings > 0
                                 ? Tr::tr("%Ln {warning follows|warnings follow} under “What to beware of”.",
                                          nullptr, answers.warnings)
                                 : QString()}));
}

void addChanges(const Answers& answers, Index most, MoveLayout layout, Document& document) {
    document.addQuestion(Tr::tr("What should change?"));
    document.addParagraphs(Paragraph::Tone::Plain,
                           whatToChange(answers.verdicts, answers.cautions, most, layout));
}

QString nextQuestion() {
    return Tr::tr("What comes next?");
}

}  // namespace

Document Answers::onScreen() const {
    Document document;
    document.addQuestion(Tr::tr("What drives the response?"));
    addDrivers(*this, driversOnScreen, document);
    PlotRow beside;
    for (const Index term : termsWithEvidence(verdicts)) {
        if (std::vector<Plot> plots = std::ssize(beside.plots) < driversOnScreen ? evidenceFor(verdicts, term)
                                                                                 : std::vector<Plot>();
            !plots.empty()) {
            beside.plots.push_back(std::move(verdicts.response.isBinary() ? plots.front() : plots.back()));
        }
    }
    if (beside.plots.empty()) {
        beside.plots.emplace_back(responseInOrder(verdicts));
    }
    document.blocks.emplace_back(std::move(beside));
    addCertainty(*this, driversOnScreen, document);
    addChanges(*this, driversOnScreen, MoveLayout::Paragraph, document);
    document.addQuestion(nextQuestion());
    const QString step = nextSteps(verdicts, noise).value(0);
    if (verdicts.drivers.empty() && verdicts.hints.empty()) {
        document.addText(step);
    } else {
        const QString all = verdicts.drivers.size() > 1
                                ? Tr::tr("Covaria can also plan one trial for all the drivers.")
                                : QString();
        document.addOffer(Paragraph::Tone::Plain, joined({step, all}),
                          {Tr::tr("Plan a trial"), "page", "plan"});
    }
    return document;
}

Document Answers::onPaper() const {
    Document document;
    document.addQuestion(Tr::tr("What makes the difference?"));
    addDrivers(*this, driversOnPaper, document);
    document.addText(nonLeversSentence(verdicts));
    const Indices terms = termsWithEvidence(verdicts);
    PlotRow first{terms.empty() ? std::vector<Plot>() : evidenceFor(verdicts, terms.front())};
    if (first.plots.size() < 2) {
        first.plots.emplace_back(responseInOrder(verdicts));
    }
    document.blocks.emplace_back(std::move(first));
    addCertainty(*this, driversOnPaper, document);
    addChanges(*this, driversOnPaper, MoveLayout::List, document);
    document.addQuestion(nextQuestion());
    document.addParagraphs(Paragraph::Tone::Plain, nextSteps(verdicts, noise));
    return document;
}

}  // namespace covaria::present
