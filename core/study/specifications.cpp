#include "core/study/specifications.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QLocale>

namespace covaria::study {

namespace {

QString specifiedColumn(const QString& line) {
    return line.section(u'=', 0, -2).trimmed();
}

capability::Limits limitsInLine(const QString& line) {
    const std::optional<capability::Limits> limits = rangeIn(line.section(u'=', -1));
    if (!limits || specifiedColumn(line).isEmpty()) {
        throw usageError(Tr::tr("The specification %1 cannot be read. Write it as in “Moisture = 6..8”, and "
                                "leave out a limit that does not exist.")
                             .arg(quoted(line)));
    }
    if (limits->lower >= limits->upper) {
        throw usageError(
            Tr::tr("In %1, the lower limit must come first, and be below the upper one.").arg(quoted(line)));
    }
    return *limits;
}

}  // namespace

OptionSpec specificationOption() {
    return OptionSpec::texts(
               "spec", Tr::tr("Specification limits"),
               Tr::tr("A column's specification, written “Moisture = 6..8” or “Moisture = ..8”."))
        .asShared();
}

std::optional<capability::Limits> rangeIn(QString text) {
    const QStringList ends = text.replace(u',', u'.').remove(u' ').split("..");
    const auto endAt = [&](Index k, double open) {
        return ends[k].isEmpty() ? open : ordinaryNumber(ends[k]).value_or(missingValue);
    };
    // Three dots could end one number or begin the next.
    if (ends.size() != 2 || text.contains("...")) {
        return std::nullopt;
    }
    const capability::Limits range{endAt(0, -infinity), endAt(1, infinity)};
    return range.given() && !std::isnan(range.lower) && !std::isnan(range.upper) ? std::optional(range)
                                                                                 : std::nullopt;
}

capability::Limits specificationOf(const QString& column, const QStringList& lines) {
    capability::Limits found;
    for (const QString& line : lines) {
        const capability::Limits limits = limitsInLine(line);
        found = specifiedColumn(line).compare(column, Qt::CaseInsensitive) == 0 ? limits : found;
    }
    return found;
}

capability::Limits specificationOf(const Table& table, Index column, const QStringList& lines) {
    capability::Limits found;
    for (const QString& line : lines) {
        const capability::Limits limits = limitsInLine(line);
        const Index named = table.indexOf(specifiedColumn(line));
        if (table.columns[named].kind != ColumnKind::Numeric) {
            throw usageError(Tr::tr("%1 does not hold numbers, so it cannot have specification limits.")
                                 .arg(quoted(table.columns[named].name)));
        }
        found = named == column ? limits : found;
    }
    return found;
}

QStringList withSpecification(QStringList lines, const QString& column, const capability::Limits& limits) {
    const auto text = [](double limit) {
        return std::isfinite(limit) ? QString::number(limit, 'g', QLocale::FloatingPointShortest) : QString();
    };
    lines.removeIf([&](const QString& line) { return specifiedColumn(line) == column; });
    if (limits.given()) {
        lines << column + " = " + text(limits.lower) + ".." + text(limits.upper);
        limitsInLine(lines.last());
    }
    return lines;
}

}  // namespace covaria::study
