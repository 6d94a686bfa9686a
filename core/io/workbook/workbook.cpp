#include "core/io/workbook/workbook.h"

#include "core/io/import_limits.h"
#include "core/io/layout/header.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::io {

namespace {

/// A sheet, and how much data it holds.
struct Candidate {
    explicit Candidate(RawSheet sheet) : cells(std::move(sheet)) {
        constexpr Index fewestRowsOfTable = 30;  // A cover or a summary seldom has so many rows of values.
        constexpr double weightOfWord = 0.05;    // Beside a value.
        if (cells.rowCount() == 0) {
            return;
        }
        const BodyProfile body = profileBody(cells);
        const Header header = findHeader(cells, body);
        const Index rows = cells.rowCount() - header.firstData;
        const Index values = std::ssize(body.valueColumns);
        weight = static_cast<double>(rows) *
                 (static_cast<double>(values) +
                  weightOfWord * static_cast<double>(std::ssize(body.columns) - values));
        isTable = rows >= fewestRowsOfTable && values > 0;
        for (const Index j : header.names ? body.columns : Indices()) {
            names << cells.text(header.names.value_or(0), j);
        }
    }

    /// With the same header, it only continues the other.
    bool replaces(const Candidate& other) const {
        constexpr double farMore = 3;
        constexpr Index fewestRows = 8;  // Fewer are no more an export than the other's are.
        return weight >= farMore * other.weight && (cells.rowCount() > fewestRows || other.weight < 1) &&
               (names.isEmpty() || names != other.names);
    }

    RawSheet cells;
    QStringList names;
    double weight = 0;
    bool isTable = false;
};

}  // namespace

void Workbook::add(Sheet sheet) {
    if (std::ssize(sheets) == limits::sheets) {
        throw dataError(Tr::tr("It has more than %1 sheets, the most that Covaria opens.")
                            .arg(formatCount(limits::sheets)));
    }
    sheets.push_back(std::move(sheet));
}

Index placeOfSheet(const QStringList& names, const QString& wanted) {
    const auto found = std::ranges::find_if(names, [&](const QString& name) {
        return name.trimmed().compare(wanted.trimmed(), Qt::CaseInsensitive) == 0;
    });
    if (found == names.end()) {
        throw dataError(Tr::tr("It has no sheet named %1. Its sheets are %2.")
                            .arg(quoted(wanted), formatNames(names, 20)));
    }
    return found - names.begin();
}

RawSheet readSheet(Workbook workbook, const QString& wanted, SourceFacts& facts, const RunContext& context) {
    facts.format = workbook.format;
    facts.warnings << workbook.warnings;
    facts.sheets = mapped<QList>(workbook.sheets, &Workbook::Sheet::name);
    for (const Workbook::Sheet& sheet : workbook.sheets) {
        facts.visibleSheets << (sheet.hidden ? QStringList() : QStringList(sheet.name));
    }
    if (!wanted.isEmpty()) {
        const Workbook::Sheet& sheet = workbook.sheets[placeOfSheet(facts.sheets, wanted)];
        facts.sheet = sheet.name;
        return sheet.read(context);
    }
    // In some formats each try reads the file from its start.
    constexpr Index mostTries = 50;
    std::ranges::stable_partition(workbook.sheets,
                                  [](const Workbook::Sheet& sheet) { return !sheet.hidden; });
    std::optional<Candidate> best;
    QStringList passed;
    for (Index k = 0; k < std::min(mostTries, std::ssize(workbook.sheets)); ++k) {
        const Workbook::Sheet& sheet = workbook.sheets[k];
        if (best && (best->isTable || (sheet.hidden && best->weight >= 1))) {
            break;
        }
        if (Candidate next(sheet.read(context)); next.weight > 0 && (!best || next.replaces(*best))) {
            passed << (best ? QStringList(facts.sheet) : QStringList());
            best = std::move(next);
            facts.sheet = sheet.name;
        }
    }
    if (!passed.isEmpty()) {
        facts.warnings << Tr::tr("The sheet %1 was read, because it holds far more data than %2 (--sheet).")
                              .arg(quoted(facts.sheet), formatNames(passed));
    }
    if (best) {
        return std::move(best->cells);
    }
    if (std::ssize(workbook.sheets) > mostTries) {
        throw dataError(
            Tr::tr("Its first %1 sheets have no data rows. Name the sheet to read.").arg(mostTries));
    }
    throw dataError(Tr::tr("No sheet has any data rows."));
}

}  // namespace covaria::io
