#include "core/present/what_if/lines.h"

#include "core/options/options.h"
#include "core/present/what_if/lever_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QLocale>

#include <algorithm>

namespace covaria::present {
namespace {

/// A line is a column's name, alone or followed by "=" and a text. A name may itself hold that sign.
std::optional<std::pair<Index, QString>> splitLine(const model::Profiler& profiler, const QString& line) {
    const std::vector<model::Factor>& factors = profiler.factors();
    for (Index end = line.size(); end > 0; end = line.lastIndexOf(u'=', end - 1)) {
        if (const auto found = std::ranges::find(factors, line.first(end).trimmed(), &model::Factor::name);
            found != factors.end()) {
            return std::pair(found - factors.begin(), line.mid(end + 1).trimmed());
        }
    }
    return std::nullopt;
}

std::pair<Index, QString> readLine(const model::Profiler& profiler, const QString& line, bool linked) {
    const std::optional<std::pair<Index, QString>> parts = splitLine(profiler, line);
    if (!parts) {
        throw dataError(
            Tr::tr("The model has no column %1.").arg(quoted(line.section(u'=', 0, 0).trimmed())));
    }
    if (const model::Factor& factor = profiler.factors()[parts->first]; factor.isBound(linked)) {
        throw usageError(
            Tr::tr("%1 is computed from other columns. Move those instead.").arg(quoted(factor.name)));
    }
    return *parts;
}

/// Whether it has a value that its column can take.
bool isWholeLine(const model::Profiler& profiler, const QString& line) {
    const std::optional<std::pair<Index, QString>> parts = splitLine(profiler, line);
    return parts &&
           (profiler.factors()[parts->first].levels.contains(parts->second) || ordinaryNumber(parts->second));
}

double numberIn(const QString& text, const QString& line) {
    const std::optional<double> value = ordinaryNumber(text);
    if (!value) {
        throw usageError(Tr::tr("In %1, %2 is not a number of ordinary size, written like 0.25.")
                             .arg(quoted(line), quoted(text.trimmed())));
    }
    return *value;
}

QString exactText(double value) {
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

}  // namespace

model::OperatingPoint withLines(const model::Profiler& profiler, model::OperatingPoint origin,
                                const QStringList& lines) {
    for (const QString& line : lines) {
        auto [f, text] = readLine(profiler, line, origin.linked);
        const model::Factor& factor = profiler.factors()[f];
        if (const Index truth = QStringList{"false", "true"}.indexOf(text);
            truth >= 0 && factor.levels == QStringList{"0", "1"}) {
            text = factor.levels[truth];
        }
        if (!factor.levels.isEmpty() && !factor.levels.contains(text)) {
            throw dataError(Tr::tr("%1 cannot be %2. The levels that the model knows are: %3.")
                                .arg(quoted(factor.name), quoted(text), formatList(factor.levels, 12)));
        }
        origin.set(f, factor.levels.isEmpty() ? numberIn(text, line)
                                              : static_cast<double>(factor.levels.indexOf(text)));
    }
    return profiler.settled(origin);
}

Index factorNamed(const model::Profiler& profiler, const QString& name, bool linked) {
    return readLine(profiler, name, linked).first;
}

QStringList pointLines(const model::Profiler& profiler, const model::OperatingPoint& point) {
    QStringList lines;
    for (const Index f : point.chosen) {
        if (const model::Factor& factor = profiler.factors()[f]; !factor.isBound(point.linked)) {
            lines << factor.name + " = " +
                         (factor.levels.isEmpty() ? exactText(point.values[f])
                                                  : factor.text(point.values[f]));
        }
    }
    return lines;
}

std::vector<model::FactorBounds> readBounds(const model::Profiler& profiler, const QStringList& lines,
                                            bool linked) {
    std::vector<model::FactorBounds> bounds;
    for (const QString& line : lines) {
        const auto [f, text] = readLine(profiler, line, linked);
        const model::Factor& factor = profiler.factors()[f];
        if (!factor.levels.isEmpty() && !text.isEmpty()) {
            throw usageError(Tr::tr("%1 is a category, so it has no bounds. Give its name alone.")
                                 .arg(quoted(factor.name)));
        }
        if (factor.mark == ProcessRole::Controlled && !profiler.levers()) {
            throw usageError(feedbackSentence({factor.name}));
        }
        if (factor.mark == ProcessRole::Beforehand) {
            throw usageError(
                Tr::tr(
                    "%1 is measured beforehand, so you can give it a value, but a suggestion cannot move it.")
                    .arg(quoted(factor.name)));
        }
        const model::FactorBounds range =
            text.isEmpty() ? model::FactorBounds{f, factor.low, factor.high}
                           : model::FactorBounds{f, numberIn(text.section("..", 0, 0), line),
                                                 numberIn(text.section("..", 1), line)};
        if (range.low > range.high) {
            throw usageError(
                Tr::tr("The lower bound of %1 is above its upper bound.").arg(quoted(factor.name)));
        }
        std::erase_if(bounds,
                      [&](const model::FactorBounds& earlier) { return earlier.factor == range.factor; });
        bounds.push_back(range);
    }
    return bounds;
}

QString boundsLine(const model::Profiler& profiler, const model::FactorBounds& range) {
    const model::Factor& factor = profiler.factors()[range.factor];
    return factor.levels.isEmpty() ? factor.name + " = " + exactText(range.low) + ".." + exactText(range.high)
                                   : factor.name;
}

QString scenarioName(const QString& line) {
    return line.section(u':', 0, 0).trimmed();
}

KeptScenario readScenario(const model::Profiler& profiler, const QString& line) {
    KeptScenario scenario{scenarioName(line)};
    if (scenario.name.isEmpty() || !line.contains(u':')) {
        throw usageError(
            Tr::tr("The scenario %1 cannot be read. Write it as “Name: A = 1.5; B = 2”.").arg(quoted(line)));
    }
    // A name or a category may hold the separator, so pieces are joined until they make a line.
    QString pending;
    for (const QString& piece : line.section(u':', 1).split(u';', Qt::SkipEmptyParts)) {
        pending += (pending.isEmpty() ? "" : ";") + piece;
        const QString part = pending.trimmed();
        if (part.startsWith("row ") && part.sliced(4).toInt() > 0) {
            scenario.row = part.sliced(4).toInt();
        } else if (part == "unlinked") {
            scenario.linked = false;
        } else if (isWholeLine(profiler, part)) {
            scenario.lines << part;
        } else if (!part.isEmpty()) {
            continue;
        }
        pending.clear();
    }
    scenario.lines << (pending.isEmpty() ? QStringList() : QStringList(pending.trimmed()));
    return scenario;
}

QString scenarioLine(const KeptScenario& scenario) {
    QStringList parts = scenario.lines;
    if (!scenario.linked) {
        parts.prepend("unlinked");
    }
    if (scenario.row) {
        parts.prepend("row " + QString::number(*scenario.row));
    }
    return QString(scenario.name).replace(u':', u' ').simplified() + ": " + parts.join("; ");
}

}  // namespace covaria::present
