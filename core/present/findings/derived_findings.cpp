#include "core/present/findings/derived_findings.h"

#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/prepare/formula/tokens.h"
#include "core/present/findings/evidence.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/rows/readings.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/row_plots.h"
#include "core/views/trace_overlay.h"

namespace covaria::present {
namespace {

using DerivedKind = study::DerivedTerm::Kind;

QString sourceOfDerived(const Verdicts& verdicts, Index term) {
    return quoted(verdicts.origin(term));
}

QString periodText(const study::DerivedTerm& derived) {
    if (derived.from.isEmpty() || derived.to.isEmpty()) {
        return derived.from.isEmpty() ? Tr::tr("until %1").arg(derived.to)
                                      : Tr::tr("since %1").arg(derived.from);
    }
    return Tr::tr("from %1 to %2").arg(derived.from, derived.to);
}

/// Most of its effect lies at the youngest ages.
bool settlesSoon(const Verdicts& verdicts, Index term) {
    const drivers::EffectCurve& curve = verdicts[term].curve;
    if (curve.at.empty()) {
        return false;
    }
    const Index third =
        std::ranges::lower_bound(curve.at, std::lerp(curve.at.front(), curve.at.back(), 1.0 / 3)) -
        curve.at.begin();
    return std::abs(curve.heights[third].value - curve.heights.front().value) >
           3 * std::abs(curve.heights.back().value - curve.heights[third].value);
}

QString eventText(const Verdicts& verdicts, Index term) {
    const study::DerivedTerm& derived = *verdicts.derived(term);
    const QString source = sourceOfDerived(verdicts, term);
    if (derived.kind == DerivedKind::SinceFlag) {
        return derived.value.isEmpty() ? Tr::tr("an entry in %1").arg(source)
                                       : Tr::tr("a row in which %1 is %2").arg(source, quoted(derived.value));
    }
    return derived.kind == DerivedKind::SinceStart ? Tr::tr("a start of the line")
                                                   : Tr::tr("a change of %1").arg(source);
}

QString ageHeadline(const Verdicts& verdicts, Index term, bool raises) {
    QString pattern =
        raises ? Tr::tr("%1 rises with the time since %2.") : Tr::tr("%1 falls with the time since %2.");
    if (settlesSoon(verdicts, term)) {
        pattern = raises ? Tr::tr("%1 is low just after %2, and then settles.")
                         : Tr::tr("%1 is high just after %2, and then settles.");
    } else if (!verdicts.hasDirection(term)) {
        pattern = Tr::tr("%1 depends on the time since %2.");
    }
    return pattern.arg(verdicts.subject(), eventText(verdicts, term));
}

QString phaseText(const Verdicts& verdicts, Index term) {
    const Column& column = verdicts.columnOf(term);
    const TraceSummary& summary = *traceSummaryOf(column);
    const QString phase = quoted(column.lineage.join->traces.phases[summary.phase]);
    if (summary.kind == TraceSummary::Kind::PhaseDuration) {
        return Tr::tr("the length of %1").arg(phase);
    }
    return (summary.kind == TraceSummary::Kind::PhaseMean ? Tr::tr("the mean of %1 during %2")
                                                          : Tr::tr("the slope of %1 during %2"))
        .arg(sourceOfDerived(verdicts, term), phase);
}

QString derivedCaveat(const Verdicts& verdicts, Index term) {
    const study::DerivedTerm& derived = *verdicts.derived(term);
    QStringList sentences;
    if (!derived.alike.empty()) {
        sentences << Tr::tr(
                         "%1 would give nearly the same derived term, and could equally well be the cause.",
                         nullptr, std::ssize(derived.alike))
                         .arg(formatNames(verdicts.data.request.table.namesOf(derived.alike), 4));
    }
    if (derived.kind == DerivedKind::EmptyCell) {
        sentences << Tr::tr(
            "An empty cell may mean that a process step was skipped. It may also mean only that the reading "
            "is not taken for such rows, in which case taking the reading would change nothing.");
    } else if (derived.kind == DerivedKind::LevelInPeriod) {
        sentences << Tr::tr("The other levels of this column did not show the same change in that period. "
                            "The start and the end of the period are estimates.");
    } else if (derived.kind == DerivedKind::SizeOfChange || derived.kind == DerivedKind::MovingDeviation) {
        sentences << Tr::tr(
            "A process upset that disturbs both this column and the response would give the same pattern.");
    }
    return sentences.join(u' ');
}

XyPlot flaggedRowsOverTime(const Verdicts& verdicts, Index term) {
    const study::PreparedData& data = verdicts.data;
    const study::DerivedTerm& derived = *verdicts.derived(term);
    const Column& source = data.request.table.columns[derived.source];
    const bool isPeriod = derived.kind == DerivedKind::LevelInPeriod;
    const views::TimeAxis time(data.request.table, data.rows.description.timeline, data.design.rows);
    const Indices flagged = indicesWhere(
        data.design.y.size(), [&](Index row) { return source.text(data.design.rows[row]) == derived.value; });
    XyPlot plot{verdicts.label(term),
                time.track.axis,
                {data.design.response.label()},
                {pointsOf(verdicts, indicesOutside(flagged, data.design.y.size()), time.track.values,
                          data.design.y, Tr::tr("Other rows"), Hue::Grey),
                 pointsOf(verdicts, flagged, time.track.values, data.design.y,
                          isPeriod ? QString(source.name + u'=' + derived.value) : verdicts.label(term),
                          Hue::Orange)}};
    const Indices within = without(
        flagged, [&](Index row) { return verdicts.columnOf(term).values[data.design.rows[row]] != 1; });
    if (isPeriod && !within.empty()) {
        plot.bands = {{time.track.values[within.front()], time.track.values[within.back()], Hue::Yellow}};
    }
    return plot;
}

}  // namespace

QString derivedCondition(const Verdicts& verdicts, Index term) {
    const study::DerivedTerm& derived = *verdicts.derived(term);
    return derived.kind == DerivedKind::EmptyCell
               ? Tr::tr("When %1 is empty").arg(sourceOfDerived(verdicts, term))
               : Tr::tr("When %1 is %2, %3")
                     .arg(sourceOfDerived(verdicts, term), quoted(derived.value), periodText(derived));
}

QString derivedHeadline(const Verdicts& verdicts, Index term) {
    const study::DerivedTerm& derived = *verdicts.derived(term);
    const QString source = sourceOfDerived(verdicts, term);
    const bool raises = verdicts[term].effect.value > 0;
    const auto moves = [&](const QString& quantity) {
        const QString pattern = raises ? Tr::tr("%1 rises with %2.", "a derived term")
                                       : Tr::tr("%1 falls with %2.", "a derived term");
        return (verdicts.hasDirection(term) ? pattern : Tr::tr("%1 depends on %2.", "a derived term"))
            .arg(verdicts.subject(), quantity);
    };
    switch (derived.kind) {
    case DerivedKind::SizeOfChange:
        return moves(Tr::tr("the size of a change in %1, whether up or down").arg(source));
    case DerivedKind::MovingDeviation:
        return moves(Tr::tr("the variability of %1 over the last %2").arg(source, derived.window));
    case DerivedKind::Phase:
        return moves(phaseText(verdicts, term));
    case DerivedKind::EmptyCell:
        return (raises ? Tr::tr("%1 is higher where %2 is empty.") : Tr::tr("%1 is lower where %2 is empty."))
            .arg(verdicts.subject(), source);
    case DerivedKind::LevelInPeriod:
        return (raises ? Tr::tr("%1 is higher where %2 is %3, but only %4.")
                       : Tr::tr("%1 is lower where %2 is %3, but only %4."))
            .arg(verdicts.subject(), source, quoted(derived.value), periodText(derived));
    default:
        return ageHeadline(verdicts, term, raises);
    }
}

QString derivedAdvice(const Verdicts& verdicts, Index term) {
    const study::DerivedTerm& derived = *verdicts.derived(term);
    const QString source = sourceOfDerived(verdicts, term);
    switch (derived.kind) {
    case DerivedKind::SizeOfChange:
    case DerivedKind::MovingDeviation:
        return Tr::tr("Run a trial in which %1 is held steadier, and is changed only in small steps.")
            .arg(source);
    case DerivedKind::EmptyCell:
        return Tr::tr("Find out why %1 is empty in some rows, and what else was different about them.")
            .arg(source);
    case DerivedKind::LevelInPeriod:
        return Tr::tr("Find out what happened to %1 of %2 %3.")
            .arg(quoted(derived.value), source, periodText(derived));
    case DerivedKind::Phase:
        return Tr::tr("Run a trial that changes only %1.").arg(phaseText(verdicts, term));
    default:
        return (settlesSoon(verdicts, term) || derived.kind == DerivedKind::SinceStart
                    ? Tr::tr("Study what happens just after %1, and try another procedure for it.")
                    : Tr::tr("Run a trial with a shorter or a longer time after %1, and find out what wears "
                             "or builds up meanwhile."))
            .arg(eventText(verdicts, term));
    }
}

Document derivedView(const Verdicts& verdicts) {
    const Table& table = verdicts.data.request.table;
    Document document;
    for (const Index term :
         without(verdicts.drivers, [&](Index j) { return verdicts.derived(j) == nullptr; })) {
        if (document.blocks.empty()) {
            document.addHeading(Tr::tr("Drivers derived from the columns"));
        }
        const Column& column = verdicts.columnOf(term);
        document.addText((derivedHeadline(verdicts, term) + u' ' + effectSentence(verdicts, term) + u' ' +
                          derivedCaveat(verdicts, term))
                             .trimmed());
        if (verdicts.isFlag(term)) {
            document.addPlots(flaggedRowsOverTime(verdicts, term));
        }
        if (column.derivation) {
            document.blocks.emplace_back(
                Paragraph{Paragraph::Tone::Note, labelled(Tr::tr("As a formula"), column.derivation->formula),
                          Offer{Tr::tr("Keep it as a column"), "formula",
                                prepare::nameInFormula(column.name) + " = " + column.derivation->formula}});
        } else if (traceSummaryOf(column)->tag >= 0) {
            const views::TraceOverlay overlay =
                views::traceOverlay(table, verdicts.about(term).source,
                                    &table.columns[verdicts.data.request.roles.response.value_or(0)]);
            document.addPlots(overlay.plot);
            document.addNote(overlay.note);
        }
    }
    return document;
}

QString derivedTermsSentence(const Verdicts& verdicts) {
    const Index count = verdicts.result.derivedTermsTried;
    return count == 0 ? QString()
                      : Tr::tr("That error rate also covers the %Ln {term|terms} derived from the columns "
                               "that {was|were} tested.",
                               nullptr, count);
}

}  // namespace covaria::present
