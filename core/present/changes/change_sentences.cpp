#include "core/present/changes/change_sentences.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <cmath>

namespace covaria::present {
namespace {

using OriginKind = monitoring::ChangeOrigin::Kind;

QString amountText(double value, const QString& unit) {
    return withUnit(formatNumber(std::abs(value), 3), unit);
}

QString listOfTerms(const study::Watch& watch, const Indices& terms, Index most) {
    return formatList(views::quotedNames(watch.names, terms), most);
}

QString moveSentence(const study::Watch& watch, const monitoring::ChangeOrigin& origin) {
    const Term& term = watch.reference.terms.of(origin.column);
    const double shift = shiftInUnits(watch, origin);
    if (const std::optional<QString>& level = watch.reference.terms.column(origin.column).level) {
        return (shift > 0 ? Tr::tr("%1 became %2 more often.") : Tr::tr("%1 became %2 less often."))
            .arg(quoted(term.source), quoted(*level));
    }
    const monitoring::Shift& span = origin.span;
    const Vector values = watch.x.col(origin.column).tail(watch.places() - watch.searchedFrom);
    const double after =
        monitoring::shiftOver(spanOf(values), {span.onset, span.onset, span.settled, span.end}, 1);
    // Enough digits to tell the two levels apart.
    const int digits = std::clamp(static_cast<int>(std::log10(std::abs(after / shift) + 1)) + 3, 3, 12);
    const QString step =
        shift > 0 ? Tr::tr("%1 rose by %2, from %3 to %4.") : Tr::tr("%1 fell by %2, from %3 to %4.");
    const QString drift = shift > 0 ? Tr::tr("%1 began to drift upwards, by %2 in all, from %3 to %4.")
                                    : Tr::tr("%1 began to drift downwards, by %2 in all, from %3 to %4.");
    return (monitoring::drifts(span) ? drift : step)
        .arg(quoted(term.source), amountText(shift, term.unit), formatNumber(after - shift, digits),
             formatNumber(after, digits));
}

QString departureSentence(const study::Watch& watch, const monitoring::ChangeOrigin& origin) {
    const double shift = shiftInUnits(watch, origin);
    const QString step =
        shift > 0
            ? Tr::tr(
                  "%1 broke its usual relation with other columns, and reads %2 more than expected from %3.")
            : Tr::tr(
                  "%1 broke its usual relation with other columns, and reads %2 less than expected from %3.");
    const QString drift = shift > 0 ? Tr::tr("%1 began to drift from its usual relation with other columns, "
                                             "until it read %2 more than expected from %3.")
                                    : Tr::tr("%1 began to drift from its usual relation with other columns, "
                                             "until it read %2 less than expected from %3.");
    return (monitoring::drifts(origin.span) ? drift : step)
        .arg(quoted(watch.name(origin.column)), amountText(shift, watch.unit(origin.column)),
             listOfTerms(watch, origin.correlates, 3));
}

QString originSentence(const study::Watch& watch, const monitoring::ChangeOrigin& origin) {
    const QString name = quoted(watch.nameOf(origin));
    QStringList sentences;
    switch (origin.kind) {
    case OriginKind::Setting:
        sentences << moveSentence(watch, origin);
        break;
    case OriginKind::Sensor:
        if (monitoring::drifts(origin.span) && origin.initialStep != 0) {
            const double initialStep =
                origin.initialStep * watch.reference.plant.scales.deviations[origin.column];
            sentences << (initialStep > 0 ? Tr::tr("%1 rose by %2.") : Tr::tr("%1 fell by %2."))
                             .arg(name, amountText(initialStep, watch.unit(origin.column)));
        }
        sentences << departureSentence(watch, origin);
        break;
    case OriginKind::Relation:
        sentences << Tr::tr("%1 no longer follows %2 as it did before.")
                         .arg(name, listOfTerms(watch, origin.correlates, 3));
        break;
    case OriginKind::Frozen:
        sentences << Tr::tr("%1 froze at %2.")
                         .arg(name,
                              withUnit(formatNumber(
                                           watch.x(watch.searchedFrom + origin.span.onset, origin.column), 6),
                                       watch.unit(origin.column)));
        break;
    case OriginKind::NewLevel:
        sentences << Tr::tr("%1 took the level %2, which never occurs in the reference period.")
                         .arg(name, quoted(watch.newLevelOf(origin)));
        break;
    case OriginKind::Empty:
        sentences << Tr::tr("%1 stopped being recorded.").arg(name);
        break;
    case OriginKind::Oscillating:
        sentences << Tr::tr("%1 began to oscillate, with a period of about %2 rows.")
                         .arg(name, formatNumber(origin.period, 2));
        break;
    case OriginKind::Calmer:
        sentences << Tr::tr("%1 became steadier: its noise fell to %2 of its earlier level.")
                         .arg(name, formatPercent(1 / origin.size));
        break;
    case OriginKind::Noisy:
        sentences << Tr::tr("%1 grew %2 times as noisy.").arg(name, formatNumber(origin.size, 2));
        break;
    }
    if (origin.alternative >= 0) {
        sentences
            << Tr::tr("The fault could equally well be in %1.").arg(quoted(watch.name(origin.alternative)));
    }
    if (!origin.followers.empty()) {
        sentences << Tr::tr("%1 moved with it.", nullptr, std::ssize(origin.followers))
                         .arg(listOfTerms(watch, origin.followers, 4));
    }
    if (const Index end = watch.searchedFrom + origin.span.end; origin.span.returns && end < watch.places()) {
        sentences << Tr::tr("That lasted until %1.").arg(timeText(watch, end));
    }
    return sentences.join(u' ');
}

QString onsetText(const study::Watch& watch, Index onset, double onsetError) {
    if (onset == 0 && watch.basis == study::Watch::Basis::File) {
        return Tr::tr("Before the first row");
    }
    return (onsetError > 10 ? Tr::tr("Around %1") : Tr::tr("At %1", "a time or a row"))
        .arg(timeText(watch, watch.searchedFrom + onset));
}

/// The columns at fault in a good part of the alarms.
Indices usualSuspects(const study::Watch& watch, Index alarms) {
    Indices counts(watch.names.size(), 0);
    for (Index place = 0; place < watch.places(); ++place) {
        counts[watch.scores.suspects[place]] +=
            watch.isTested(place) && watch.scores.scores[place] > 1 ? 1 : 0;
    }
    Indices terms = indicesWhere(std::ssize(counts), [&](Index j) { return 5 * counts[j] > alarms; });
    std::ranges::stable_sort(terms, std::greater(), [&](Index j) { return counts[j]; });
    return terms;
}

/// The first and the last place of the stretch in which alarms most outnumber quiet rows, if they do by many.
std::optional<std::pair<Index, Index>> spellOfAlarms(const study::Watch& watch) {
    std::optional<std::pair<Index, Index>> spell;
    Index greatestLead = 20;
    for (Index place = 0, first = 0, lead = 0; place < watch.places(); ++place) {
        lead += watch.scores.scores[place] > 1 ? 1 : -1;
        if (lead <= 0) {
            lead = 0;
            first = place + 1;
        } else if (lead > greatestLead) {
            greatestLead = lead;
            spell = {first, place};
        }
    }
    return spell;
}

}  // namespace

double shiftInUnits(const study::Watch& watch, const monitoring::ChangeOrigin& origin) {
    const ColumnScales& scales = watch.reference.plant.scales;
    if (origin.kind != OriginKind::Setting || scales.deviations[origin.column] > 0) {
        return origin.shift * scales.deviations[origin.column];
    }
    const Vector centred = watch.x.col(origin.column).tail(watch.places() - watch.searchedFrom).array() -
                           scales.means[origin.column];
    return monitoring::shiftOver(spanOf(centred), origin.span, watch.earlierRows);
}

QString timeText(const study::Watch& watch, Index place) {
    const QString row = formatCount(watch.time.sourceRows[place]);
    const bool dated = watch.time.track.axis.time != Axis::Time::None;
    return dated ? Tr::tr("%1 (row %2)").arg(watch.time.stampAt(place), row) : Tr::tr("row %1").arg(row);
}

QString changeSentence(const study::Watch& watch, const monitoring::Change& change) {
    constexpr Index mostTold = 3;
    QStringList sentences;
    QStringList others;
    for (const monitoring::ChangeOrigin& origin : change.origins) {
        if (sentences.size() < mostTold) {
            sentences << originSentence(watch, origin);
        } else {
            others << watch.nameOf(origin);
        }
    }
    if (!others.empty()) {
        sentences << Tr::tr("%1 also changed at that time, by more than the changes above explain.", nullptr,
                            std::ssize(others))
                         .arg(formatNames(others, 5));
    }
    if (watch.places() - watch.searchedFrom - change.onset < monitoring::shortestLevel) {
        sentences << Tr::tr(
            "It is too early to tell whether this change will last, or is only a wrong reading.");
    }
    return labelled(onsetText(watch, change.onset, change.onsetError), sentences.join(u' '));
}

QString markedOriginSentence(const study::Watch& watch) {
    if (watch.changes.empty()) {
        return {};
    }
    const monitoring::ChangeOrigin& origin = watch.leading().origins.front();
    const ProcessRole mark = watch.termMarks()[origin.column];
    const QString name = quoted(watch.nameOf(origin));
    if (mark == ProcessRole::Controlled) {
        return Tr::tr("%1 is adjusted by a controller or an operator to correct the process, so look for the "
                      "disturbance that it corrects.")
            .arg(name);
    }
    return mark == ProcessRole::Afterwards
               ? Tr::tr("%1 is measured afterwards, so unless its sensor is at fault, the cause lies in "
                        "something that is not recorded here.")
                     .arg(name)
               : QString();
}

QString changesFinding(const study::Watch& watch) {
    constexpr double large = 3;
    const std::optional<std::pair<Index, Index>> spell = spellOfAlarms(watch);
    const auto explainsIt = [&](const monitoring::Change& change) {
        if (!spell) {
            return true;
        }
        // A slow column only leaves its range some time after the change.
        const Index wait = spell->first - watch.searchedFrom - change.onset;
        const bool wentBefore = wait > 0 && 4 * wait < spell->second - spell->first;
        return wentBefore || study::weightOf(change) >= large ||
               std::abs(static_cast<double>(watch.searchedFrom + change.onset - spell->first)) <=
                   20 + 2 * std::min(change.onsetError, 20.0);
    };
    if (spell && std::ranges::none_of(watch.changes, explainsIt)) {
        return Tr::tr("Most rows from %1 to %2 differ from the reference period, although no large change "
                      "stands out from the columns' normal variation.")
            .arg(timeText(watch, spell->first), timeText(watch, spell->second));
    }
    if (!watch.changes.empty()) {
        return changeSentence(watch, watch.leading());
    }
    if (watch.basis == study::Watch::Basis::Period && watch.reference.plant.rows == watch.places()) {
        return Tr::tr("The reference period covers every row, so no row is left to compare with it.");
    }
    return Tr::tr("No lasting change was found in the %Ln {column|columns} watched.", nullptr,
                  watch.names.size());
}

std::pair<Index, Index> alarmCounts(const study::Watch& watch) {
    std::pair<Index, Index> counts;
    for (Index place = 0; place < watch.places(); ++place) {
        counts.first += watch.isTested(place) && !std::isnan(watch.scores.scores[place]) ? 1 : 0;
        counts.second += watch.isTested(place) && watch.scores.scores[place] > 1 ? 1 : 0;
    }
    return counts;
}

QString alarmsSentence(const study::Watch& watch) {
    const auto [scored, alarms] = alarmCounts(watch);
    const QString rate = formatPercent(watch.reference.falseAlarmRate);
    QString limit = Tr::tr("The alarm limit is set so that at most %1 of normal rows exceed it.").arg(rate);
    if (scored == 0) {
        return limit;
    }
    const double share = static_cast<double>(alarms) / static_cast<double>(scored);
    QStringList sentences{
        Tr::tr("%Ln of the %1 rows outside the reference {raises|raise} an alarm (%2).", nullptr, alarms)
            .arg(formatCount(scored), formatPercent(share)),
        limit};
    if (const Indices suspects = usualSuspects(watch, alarms);
        share > 3 * watch.reference.falseAlarmRate && !suspects.empty()) {
        sentences.insert(1,
                         Tr::tr("The alarms point most often to %1.").arg(listOfTerms(watch, suspects, 4)));
    }
    return sentences.join(u' ');
}

QString referenceSentence(const study::Watch& watch) {
    const Index rows = watch.reference.plant.rows;
    if (watch.basis == study::Watch::Basis::File) {
        return Tr::tr("The reference is %Ln {row|rows} of %1.", nullptr, rows).arg(watch.reference.source);
    }
    if (rows == watch.places()) {
        return Tr::tr("All rows serve as the reference.");
    }
    const QString period = Tr::tr("The reference runs from %1 to %2.")
                               .arg(timeText(watch, watch.own.first), timeText(watch, watch.own.second - 1));
    return watch.basis == study::Watch::Basis::Period
               ? period
               : period + u' ' +
                     Tr::tr("This period was chosen automatically because it looks stable. If you know a "
                            "period of normal operation, use it as the reference instead.");
}

QString responseSentence(const study::Watch& watch) {
    const QString name = quoted(watch.reference.response.name);
    if (!watch.responseShift) {
        return watch.y.size() == 0 ? QString() : Tr::tr("%1 shows no lasting shift.").arg(name);
    }
    const monitoring::ResponseShift& moved = *watch.responseShift;
    const std::optional<Index> column = watch.request.table.find(watch.reference.response.name);
    const QString unit = column ? watch.request.table.columns[*column].unit : QString();
    QStringList parts;
    for (const auto& [driver, part] : study::sharesByTerm(watch, moved)) {
        if (const double share = part.value / moved.shift; std::abs(share) >= 0.1) {
            parts << Tr::tr("%1 for %2").arg(quoted(driver), formatPercent(share));
        }
    }
    const QString move = labelled(onsetText(watch, moved.span.onset, moved.span.onsetError),
                                  (moved.shift > 0 ? Tr::tr("%1 rose by %2.") : Tr::tr("%1 fell by %2."))
                                      .arg(name, amountText(moved.shift, unit)));
    if (parts.isEmpty()) {
        return move + u' ' +
               (moved.shares.empty()
                    ? Tr::tr("No driver of this response was found in the reference period, so the whole "
                             "shift is unexplained.")
                    : Tr::tr("None of its drivers changed enough to account for that shift."));
    }
    return move + u' ' +
           Tr::tr(
               "Its drivers account for that shift as follows: %1. That leaves %2 of the shift unexplained.")
               .arg(formatList(parts), formatPercent(moved.unexplained() / moved.shift));
}

}  // namespace covaria::present
