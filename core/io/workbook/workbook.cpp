#include "core/io/workbook/workbook.h"

#include "core/io/import_limits.h"
#include "core/io/layout/header.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::io {

void Workbook::add(Sheet sheet) {
    if (std::ssize(sheets) == limits::sheets) {
        throw dataError(Tr::tr("It has more than %1 sheets, the most that Covaria opens.")
                            .arg(formatCount(limits::sheets)));
    }
    sheets.push_back(std::move(sheet));
}

RawSheet readSheet(Workbook workbook, const QString& wanted, SourceFacts& facts, const RunContext& context) {
    facts.format = workbook.format;
    facts.warnings << workbook.warnings;
    QStringList names;
    for (const Workbook::Sheet& sheet : workbook.sheets) {
        facts.sheets << sheet.name;
        names << quoted(sheet.name);
        if (!sheet.hidden) {
            facts.visibleSheets << sheet.name;
        }
    }
    if (!wanted.isEmpty()) {
        const auto found = std::ranges::find_if(workbook.sheets, [&](const Workbook::Sheet& sheet) {
            return sheet.name.trimmed().compare(wanted.trimmed(), Qt::CaseInsensitive) == 0;
        });
        if (found == workbook.sheets.end()) {
            throw dataError(Tr::tr("It has no sheet named %1. Its sheets are %2.")
                                .arg(quoted(wanted), formatList(names, 20)));
        }
        facts.sheet = found->name;
        return found->read(context);
    }
    // In some formats each try reads the file from its start.
    constexpr Index mostTries = 50;
    std::ranges::stable_partition(workbook.sheets,
                                  [](const Workbook::Sheet& sheet) { return !sheet.hidden; });
    std::optional<RawSheet> notes;  // One column of words is a cover page, unless nothing better follows.
    for (Index k = 0; k < std::min(mostTries, std::ssize(workbook.sheets)); ++k) {
        RawSheet cells = workbook.sheets[k].read(context);
        const BodyProfile body = profileBody(cells);
        const bool onlyNotes = body.valueColumns.empty() && body.columns.size() == 1;
        if (cells.rowCount() == 0 || findHeader(cells, body).firstData == cells.rowCount() ||
            (onlyNotes && notes)) {
            continue;
        }
        facts.sheet = workbook.sheets[k].name;
        if (!onlyNotes) {
            return cells;
        }
        notes = std::move(cells);
    }
    if (notes) {
        return std::move(*notes);
    }
    if (std::ssize(workbook.sheets) > mostTries) {
        throw dataError(
            Tr::tr("Its first %1 sheets have no data rows. Name the sheet to read.").arg(mostTries));
    }
    throw dataError(Tr::tr("No sheet has any data rows."));
}

}  // namespace covaria::io
