#include "core/io/text/separator.h"

#include "core/base/errors.h"
#include "core/io/layout/cell_class.h"
#include "core/io/text/records.h"

#include <algorithm>
#include <map>

namespace covaria::io {
namespace {

constexpr Index triedRecords = 1200;

/// How the lines come out when cut at one separator.
struct Trial {
    Index width = 0;     ///< The commonest number of fields.
    double regular = 0;  ///< The share of lines that have it.
    double values = 0;   ///< The share of their cells that are numbers or dates.
    double tangled = 0;  ///< The share that hold another separator.
    bool firstLineFits = false;
    bool firstLineIsName = false;
};

Trial trySeparator(std::string_view opening, char separator) {
    RawSheet sheet;
    try {
        parseRecords(opening, separator, sheet, triedRecords);
    } catch (const DataError&) {
        return {};  // The wrong separator can make one cell of a very wide line.
    }
    // Later lines weigh more, since a preamble comes first.
    std::map<Index, double> weights;
    double total = 0;
    for (Index row = 0; row < sheet.rowCount(); ++row) {
        const auto weight = static_cast<double>(4 * row + sheet.rowCount() + 4);
        weights[sheet.fieldCount(row)] += weight;
        total += weight;
    }
    Trial trial;
    for (const auto& [width, weight] : weights) {
        if (weight / total >= trial.regular && (width > 1 || separator == noSeparator)) {
            trial = {width, weight / total};
        }
    }
    double cells = 0;
    for (Index row = sheet.rowCount() - 1;
         row >= std::min<Index>(1, sheet.rowCount() - 1) && row >= 0 && cells < 2000; --row) {
        for (Index j = 0;
             sheet.fieldCount(row) == trial.width && j < std::min(trial.width, sheet.columnCount()); ++j) {
            const CellClass found = classify(sheet, row, j);
            cells += found == CellClass::Empty || found == CellClass::Status ? 0 : 1;
            trial.values += found == CellClass::Value ? 1 : 0;
            const bool tangled =
                found == CellClass::Text &&
                sheet.word(sheet.cell(row, j)).find_first_of(";\t|\"") != std::string_view::npos;
            trial.tangled += tangled ? 1 : 0;
        }
    }
    trial.values /= std::max(cells, 1.0);
    trial.tangled /= std::max(cells, 1.0);
    trial.firstLineFits = sheet.rowCount() > 0 && sheet.fieldCount(0) == trial.width;
    trial.firstLineIsName =
        sheet.rowCount() > 1 && sheet.fieldCount(0) == 1 && shapeOf(sheet, profileBody(sheet), 1).texts == 0;
    return trial;
}

char bestSeparator(std::string_view opening) {
    const Trial whole = trySeparator(opening, noSeparator);
    char best = noSeparator;
    double bestScore = 0;
    const Trial tabbed = trySeparator(opening, '\t');
    for (const char separator : {'\t', ';', ',', '|', blankSeparator}) {
        const Trial trial = separator == '\t' ? tabbed : trySeparator(opening, separator);
        // Under one name, "1,5" is one number, "2024-01-02 10:00" one date, and "hot mill" one word.
        const bool cutsValues = whole.values > 0.9 &&
                                (trial.firstLineIsName || separator == blankSeparator) &&
                                !trial.firstLineFits;
        // Spaces include tabs, but would close up the empty fields between them.
        const bool cutsWords =
            separator == blankSeparator &&
            (trial.values < 0.3 ||
             (tabbed.regular >= 0.3 && tabbed.values >= trial.values && tabbed.width <= trial.width + 1));
        if (cutsValues || cutsWords || (trial.regular < 0.3 && !trial.firstLineFits && whole.values > 0.5)) {
            continue;
        }
        const double score = trial.regular * (1 + trial.values - trial.tangled) +
                             (trial.firstLineFits ? 0.3 : 0) - (separator == blankSeparator ? 0.4 : 0);
        if (score > bestScore + 1e-9 && (trial.regular >= 0.15 || trial.firstLineFits)) {
            best = separator;
            bestScore = score;
        }
    }
    return best;
}

}  // namespace

std::optional<char> declaredSeparator(std::string_view text) {
    std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    line.remove_prefix(line.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    const bool declares = line.size() >= 5 && (line.starts_with("sep=") || line.starts_with("SEP="));
    return declares && line[4] > 0 && line[4] != '"' ? std::optional(line[4]) : std::nullopt;
}

char detectSeparator(std::string_view opening) {
    const auto isWeak = [](char separator) {
        return separator == noSeparator || separator == blankSeparator;
    };
    const char first = bestSeparator(opening);
    if (!isWeak(first) || std::ranges::count(opening, '\n') <= triedRecords) {
        return first;
    }
    // The trial may have seen nothing but a preamble.
    std::size_t start = opening.size();
    for (int lines = 0; lines < 12; ++lines) {
        start = opening.rfind('\n', start - 1);
    }
    const std::string_view tail = opening.substr(start + 1);
    const char last = bestSeparator(tail);
    return isWeak(last) || trySeparator(tail, last).width < 3 ? first : last;
}

}  // namespace covaria::io
