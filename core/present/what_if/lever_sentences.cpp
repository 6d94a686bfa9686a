#include "core/present/what_if/lever_sentences.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <map>

namespace covaria::present {
namespace {

QString noPromiseSentence(model::Standing standing, const QStringList& names) {
    const Index count = names.size();
    const QString listed = formatNames(names, 3);
    switch (standing) {
    case model::Standing::Feedback:
        return feedbackSentence(names);
    case model::Standing::NoEffect:
        return Tr::tr("According to Findings, %1 {has|have} no effect worth having, so moving {it|them} "
                      "changes nothing here.",
                      nullptr, count)
            .arg(listed);
    case model::Standing::NearCopy:
        return Tr::tr("%1 {is a near copy|are near copies} of a driver, and the data never shows {it|them} "
                      "moving alone. Move that driver instead.",
                      nullptr, count)
            .arg(listed);
    case model::Standing::Companion:
        return Tr::tr("%1 only {shares|share} common causes with the response, so What-if predicts no change "
                      "from moving {it|them}.",
                      nullptr, count)
            .arg(listed);
    case model::Standing::Consequence:
        return Tr::tr("%1 {follows|follow} the response rather than causing it, so What-if predicts no "
                      "change from moving {it|them}.",
                      nullptr, count)
            .arg(listed);
    default:
        return Tr::tr("Findings cannot tell whether %1 {acts|act} on the response, so What-if credits "
                      "{it|them} with no effect. A trial would settle the question.",
                      nullptr, count)
            .arg(listed);
    }
}

}  // namespace

QString feedbackSentence(const QStringList& names) {
    return Tr::tr("%1 {is|are} adjusted to correct the process, and this feedback hides or reverses {its "
                  "effect|their effects} in these data. What-if therefore credits {it|them} with no effect. "
                  "Only a trial with the control switched off can measure the real effect.",
                  nullptr, names.size())
        .arg(formatNames(names, 3));
}

QString gainSentence(const model::Profiler& profiler, const model::OperatingPoint& point) {
    if (!profiler.levers()) {
        return {};
    }
    const model::Estimate gain = profiler.gain(profiler.originOf(point), point);
    if (gain.lower == gain.upper) {
        return {};
    }
    const bool probable = profiler.levers()->family.givesProbability();
    const double scale = (probable ? 100 : 1) * (gain.prediction < 0 ? -1 : 1);
    const auto text = [&](double value) {
        return formatRounded(scale * value, std::abs(scale) * (gain.upper - gain.lower) / 2);
    };
    const QString amount = probable ? Tr::tr("%1 percentage points").arg(text(gain.prediction))
                                    : withUnit(text(gain.prediction), profiler.model().unit);
    return gain.prediction < 0
               ? Tr::tr("On average, that is %1 lower than at the start (95% interval: %2 to %3).")
                     .arg(amount, text(gain.upper), text(gain.lower))
               : Tr::tr("On average, that is %1 higher than at the start (95% interval: %2 to %3).")
                     .arg(amount, text(gain.lower), text(gain.upper));
}

QStringList noPromiseWarnings(const model::Profiler& profiler, const Indices& factors, bool linked) {
    std::map<model::Standing, QStringList> names;
    for (const Index f : factors) {
        const model::Factor& factor = profiler.factors()[f];
        if (factor.standing && std::ranges::count(profiler.drivers(linked), f) == 0 &&
            !names[*factor.standing].contains(factor.name)) {
            names[*factor.standing] << factor.name;
        }
    }
    return mapped<QList>(names, [&](const auto& alike) {
        return profiler.model().isOfTrial()
                   ? Tr::tr("The trial showed no effect of %1, so moving {it|them} changes nothing here.",
                            nullptr, alike.second.size())
                         .arg(formatNames(alike.second, 3))
                   : noPromiseSentence(alike.first, alike.second);
    });
}

QString leversNote(const model::Profiler& profiler, const model::OperatingPoint& point) {
    if (!profiler.levers() || point.chosen.empty()) {
        return {};
    }
    if (profiler.model().isOfTrial()) {
        return Tr::tr("The predicted change is based on the effects that the trial measured. The scenario "
                      "starts from the middle of the trial's ranges, unless you choose a row.");
    }
    const Index grade = profiler.levers()->gradeOf(profiler.originOf(point).values);
    return (Tr::tr("The predicted change is based on the effects in Findings, with the other columns held "
                   "constant. Confirm it with a trial.") +
            u' ' +
            (grade < 0 ? QString()
                       : Tr::tr("The scenario starts in group %1, and uses the effects within that group.")
                             .arg(formatCount(grade + 1))))
        .trimmed();
}

}  // namespace covaria::present
