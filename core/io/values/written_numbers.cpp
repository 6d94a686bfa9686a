#include "core/io/values/written_numbers.h"

#include "core/data/labels.h"
#include "core/io/values/number_text.h"

#include <cmath>
#include <map>

namespace covaria::io {

namespace {

constexpr int mostDecimalsOfLabel = 4;  // As in a year, and the number of a lot within it.

/// "007" or "12E3". Any other word has a sign, a unit or a separator, or is a gap.
bool isDigitsAlone(std::string_view word) {
    return word.find_first_not_of("0123456789Ee") == std::string_view::npos && toDouble(word).has_value();
}

/// Whether any cell is written otherwise than its number would be, and none shows a measurement.
bool losesSpelling(const RawSheet& sheet, const RawColumn& cells, const QString& name) {
    bool respelled = false;
    bool named = false;
    for (Index row = 0; row < cells.size(); ++row) {
        const RawCell cell{cells.tags[row], cells.values[row]};
        if (cell.isWord()) {
            respelled = respelled || isDigitsAlone(sheet.word(cell));
        } else if (cell.value < 0 || cell.decimals() > mostDecimalsOfLabel) {
            return false;
        } else if (cell.hasMark()) {
            // A count after the mark does not begin with 0, and neither does a year before it.
            const bool measured = cell.value < 1 || cell.value - std::floor(cell.value) < 0.0999;
            if (measured && !named && !namedLikeLabel(name)) {
                return false;
            }
            named = named || measured;
            constexpr std::array scales{1.0, 10.0, 100.0, 1000.0, 10'000.0};
            respelled = respelled || std::llround(cell.value * scales[cell.decimals()]) % 10 == 0;
        } else {
            row += runOfTag(cells.tags, row) - 1;
        }
    }
    return respelled;
}

}  // namespace

WrittenNumbers writtenNumbersOf(const RawSheet& sheet, Index column, const QString& name) {
    const RawColumn& cells = sheet.column(column);
    if (!losesSpelling(sheet, cells, name)) {
        return {};
    }
    WrittenNumbers written;
    std::map<double, RawCell> firsts;
    const auto textOf = [&](const RawCell& cell) { return sheet.text(cell).replace(u',', u'.'); };
    for (Index row = 0; row < cells.size(); ++row) {
        const RawCell cell{cells.tags[row], cells.values[row]};
        if (cell.isWord() ? !isDigitsAlone(sheet.word(cell)) : !cell.isNumber()) {
            continue;
        }
        const double value = cell.isWord() ? toDouble(sheet.word(cell)).value_or(0) : cell.value;
        const RawCell& first = firsts.try_emplace(value, cell).first->second;
        const bool same = first.tag == cell.tag && (!cell.isWord() || sheet.word(first) == sheet.word(cell));
        if (!same && written.confused.isEmpty() && looseLabel(textOf(first)) != looseLabel(textOf(cell))) {
            written.confused = {textOf(first), textOf(cell)};
        }
    }
    for (const auto& [value, cell] : firsts) {
        if (const QString text = textOf(cell); text != sheet.text({CellTag::Number, value})) {
            written.spellings.push_back({value, text});
        }
    }
    return written;
}

}  // namespace covaria::io
