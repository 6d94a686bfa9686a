#include "core/present/trials/trial_page.h"

#include "core/present/trials/trial_plots.h"
#include "core/present/trials/trial_sentences.h"
#include "core/present/trials/trial_words.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::present {

namespace {

using experiments::EffectTest;

constexpr Index mostEffectBars = 12;

ResultTable trialEffectsTable(const study::TrialReading& reading) {
    using Format = ResultTable::Format;
    const QString help =
        Tr::tr("For a factor, the effect is the change in the response from its low setting to its high one. "
               "For an interaction, it is half the change that one factor makes to the other's effect. For a "
               "squared term, it is the mean response at the two ends minus the response at the middle.");
    ResultTable table{Tr::tr("Every effect"),
                      {{Tr::tr("Term"), Format::Text},
                       {Tr::tr("Effect"), Format::Number, help},
                       {Tr::tr("Lower 95%")},
                       {Tr::tr("Upper 95%")},
                       {Tr::tr("p-value"), Format::Number, {}, 4},
                       {Tr::tr("Verdict"), Format::Text}},
                      {},
                      30};
    const QStringList strengths{Tr::tr("may be noise"), Tr::tr("a hint"), Tr::tr("probable"),
                                Tr::tr("clear")};
    for (const EffectTest* test : reading.testsBySize()) {
        const bool judged = std::isfinite(test->change.margin);

        table.rows.push_back(
            {chainName(reading.factors, *test), test->change.value,
             judged ? test->change.lower() : missingValue, judged ? test->change.upper() : missingValue,
             judged ? test->pValue : missingValue, strengths[static_cast<int>(test->strength)]});
    }
    return table;
}

void addDuplicatesChoice(const study::TrialReading& reading, Document& document) {
    if (reading.averaged) {
        document.addOffer(
            Paragraph::Tone::Plain,
            Tr::tr("The %1 rows are treated as repeated measurements of %2 runs, and were averaged. Counting "
                   "them as separate runs would make small effects seem significant.")
                .arg(formatCount(reading.design.y.size()), formatCount(reading.y.size())),
            {Tr::tr("Each was set up anew"), "duplicates", "replicates"});
    } else if (reading.hasDuplicates) {
        document.addOffer(
            Paragraph::Tone::Plain,
            Tr::tr("Rows with the same settings are treated as replicates: separate runs, each set up from "
                   "scratch. If they are only repeated measurements of one run, they must be averaged."),
            {Tr::tr("They measure one run"), "duplicates", "repeats"});
    }
}

void addTrialPlots(const TrialPage& page, Document& document) {
    document.addHeading(Tr::tr("Main effects"));
    document.addText(Tr::tr("The points are the runs. A solid line marks a factor that has an effect, and a "
                            "dashed line marks an effect that may be only noise."));
    document.blocks.emplace_back(mainEffectPlots(page.reading));
    std::vector<Plot> plots = interactionPlots(page.reading);
    QStringList notes;
    if (!plots.empty()) {
        notes << Tr::tr(
            "In an interaction plot, the lines would be parallel if the two factors did not interact.");
    }
    if (const std::optional<XyPlot> contours = contourPlot(page.reading, page.limits)) {
        plots.emplace_back(*contours);
        notes << Tr::tr("Along a contour line, the predicted response is constant. It is averaged over the "
                        "other factors.");
    }
    if (const std::optional<XyPlot> halfNormal = halfNormalPlot(page.reading)) {
        plots.emplace_back(*halfNormal);
        notes << Tr::tr("In the half-normal plot, effects that are only noise follow the dashed line, and "
                        "real ones lie above it.");
    }
    if (!plots.empty()) {
        document.addHeading(Tr::tr("The effects together"));
        document.addPlotsInPairs(std::move(plots));
        document.addNote(notes.join(u' '));
    }
}

void addConfirmations(const TrialPage& page, Document& document) {
    if (!page.confirmations.empty()) {
        document.addHeading(Tr::tr("Against the earlier findings"));
        document.addParagraphs(Paragraph::Tone::Plain,
                               confirmationSentences(page.reading, page.confirmations));
    }
}

}  // namespace

Document TrialPage::whole(bool withPlots) const {
    const QString& response = reading.design.response.name;
    Document document{Tr::tr("What the trial shows")};
    document.addFinding(trialHeadline(reading));
    document.addParagraphs(Paragraph::Tone::Plain, trialEffectSentences(reading));
    document.addPlots(trialEffectsPlot(reading, mostEffectBars));
    addConfirmations(*this, document);

    document.addHeading(Tr::tr("How far to trust it"));
    const QString causal = designSentence(reading) + u' ' +
                           Tr::tr("The effects are causal if the settings were chosen beforehand and the "
                                  "runs were made in random order.");
    if (recognised) {
        document.addOffer(Paragraph::Tone::Plain, causal, {Tr::tr("It was no trial"), "trial", "no"});
    } else {
        document.addText(causal);
    }
    addDuplicatesChoice(reading, document);
    document.addParagraphs(Paragraph::Tone::Warning, trialWarnings(reading));
    if (reading.prefersLogarithm) {
        document.addText(
            Tr::tr("The model fits the logarithm of %1 clearly better, so the effects multiply rather than "
                   "add. Analyse that logarithm too: it may show more effects, and fewer interactions.")
                .arg(quoted(response)));
    }
    document.addHeading(Tr::tr("What to try next"));
    const QStringList steps = trialNextSteps(reading);
    if (reading.factorsWith(drivers::Verdict::Driver).empty()) {
        document.addText(steps.front());
    } else {
        document.addOffer(Paragraph::Tone::Plain, steps.front(), {Tr::tr("Open What-if"), "page", "what-if"});
    }
    document.addParagraphs(Paragraph::Tone::Plain, steps.sliced(1));
    if (withPlots) {
        addTrialPlots(*this, document);
    }

    document.addHeading(Tr::tr("The tests"));
    document.addTable(trialEffectsTable(reading));
    if (ResultTable aliases = aliasTable(reading.factors, aliasChainsOf(reading.tested.tests));
        !aliases.rows.empty()) {
        document.addTable(std::move(aliases));
    }
    document.addParagraphs(Paragraph::Tone::Note, trialMethodNotes(reading));
    return document;
}

Document TrialPage::brief() const {
    constexpr Index most = 4;
    Document document{Tr::tr("Summary")};
    document.addFinding(trialHeadline(reading));
    document.addParagraphs(Paragraph::Tone::Plain, trialEffectSentences(reading).mid(0, most));
    document.addPlots(trialEffectsPlot(reading, 6));
    addConfirmations(*this, document);
    document.addHeading(Tr::tr("How far to trust it"));
    document.addText(designSentence(reading) + u' ' + trialMethodNotes(reading).front());
    document.addParagraphs(Paragraph::Tone::Warning, trialWarnings(reading).mid(0, most));
    document.addHeading(Tr::tr("What to try next"));
    document.addParagraphs(Paragraph::Tone::Plain, trialNextSteps(reading));
    return document;
}

}  // namespace covaria::present
