#include "core/io/text/delimited.h"

#include "core/base/parallel.h"
#include "core/io/import_limits.h"
#include "core/io/text/aligned.h"
#include "core/io/text/records.h"
#include "core/io/text/separator.h"
#include "core/io/text/stray_quotes.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QIODevice>

#include <algorithm>

namespace covaria::io {
namespace {

/// Cuts a stream of text into blocks of whole records.
class BlockReader {
public:
    explicit BlockReader(ByteSource source) : source_(std::move(source)) {}

    /// The first lines, which the blocks will still include.
    std::string_view opening() {
        const auto lineEnds = [&] {
            return std::ranges::count_if(pending_, [](char c) { return c == '\n' || c == '\r'; });
        };
        while ((pending_.size() < (1U << 17U) || lineEnds() < 8) &&
               std::ssize(pending_) < limits::recordBytes && readMore()) {
        }
        const std::string_view text = pending_;
        return ended_ ? text : text.substr(0, text.find_last_of("\r\n") + 1);
    }

    /// Empties the first line, which keeps its number.
    void blankFirstLine() { pending_.erase(0, pending_.find_first_of("\r\n")); }

    /// Returns false at the end.
    bool next(char separator, std::string& block) {
        Index length = 0;
        while (readMore() && (length = wholeRecordsLength(pending_, separator)) == 0) {
            if (std::ssize(pending_) > limits::recordBytes) {
                throw lineTooLong();
            }
        }
        block.swap(pending_);
        pending_.assign(block, ended_ ? block.size() : length);
        block.resize(block.size() - pending_.size());
        return !block.empty();
    }

private:
    bool readMore() {
        ended_ = ended_ || !source_(pending_);
        return !ended_;
    }

    ByteSource source_;
    std::string pending_;
    bool ended_ = false;
};

constexpr Index blocksAtOnce = 8;

/// Returns how many blocks it has filled.
Index readBlocks(BlockReader& reader, char separator, std::vector<std::string>& blocks) {
    Index count = 0;
    while (count < blocksAtOnce && reader.next(separator, blocks[count])) {
        ++count;
    }
    return count;
}

RawSheet parseBlocks(BlockReader& reader, char separator, Index fileBytes, RawSheet::Spelling spelling) {
    std::vector<std::string> texts(blocksAtOnce);
    std::vector<std::string> nextTexts(blocksAtOnce);
    std::vector<RawSheet> cells(blocksAtOnce, RawSheet(spelling));
    std::vector<ParsedRecords> parsed(blocksAtOnce);
    RawSheet sheet;
    Index records = 0;
    for (Index count = readBlocks(reader, separator, texts), nextCount = 0; count > 0; count = nextCount) {
        parallelFor(count + 1, [&](Index task) {
            if (task == 0) {
                nextCount = readBlocks(reader, separator, nextTexts);
            } else {
                cells[task - 1].clear();
                parsed[task - 1] = parseRecords(texts[task - 1], separator, cells[task - 1]);
            }
        });
        if (records == 0) {
            // No room is made for rows past the limit.
            sheet.expectRows(std::min(
                std::max(cells[0].rowCount(), cells[0].rowCount() * fileBytes / std::ssize(texts[0]) * 9 / 8),
                limits::cells / std::max<Index>(1, cells[0].columnCount())));
        }
        Indices rowsBefore;
        for (Index k = 0; k < count; ++k) {
            rowsBefore.push_back(records);
            records += parsed[k].count;
            if (parsed[k].unclosedQuote) {
                throw dataError(
                    Tr::tr("A quotation mark in row %1 is never closed. The file may have been cut short.")
                        .arg(formatCount(records + 1)));
            }
        }
        sheet.append(std::span(cells).first(count), rowsBefore);
        texts.swap(nextTexts);
    }
    return sheet;
}

}  // namespace

RawSheet readDelimited(const ByteSourceFactory& text, Index bytes, const ImportOptions& options,
                       SourceFacts& facts, const RunContext& context) {
    facts.format = "text";
    const RawSheet::Spelling spelling =
        options.types.values().contains(ColumnKind::Text) || !options.categories.isEmpty()
            ? RawSheet::Spelling::Exact
            : RawSheet::Spelling::Usual;
    BlockReader reader(text(context));
    const std::optional<char> declared = declaredSeparator(reader.opening());
    if (declared) {
        facts.rearranged = true;  // A spreadsheet hides that line, and so numbers the rows otherwise.
        reader.blankFirstLine();
    }
    const std::optional<char> known = options.separator ? options.separator : declared;
    const char separator = known ? *known : detectSeparator(reader.opening());
    facts.separator = separator;
    if (!declared && (separator == blankSeparator || (!known && separator == noSeparator))) {
        if (std::optional<std::vector<TextSpan>> columns = findAlignedColumns(reader.opening());
            columns &&
            (separator == blankSeparator || reader.opening().find("  ") != std::string_view::npos)) {
            facts.separator = blankSeparator;
            BlockReader tabbed(tabbedAt(std::move(*columns), text(context)));
            return parseBlocks(tabbed, '\t', bytes, spelling);
        }
    }
    if (separator == blankSeparator || separator == noSeparator) {
        return parseBlocks(reader, separator, bytes, spelling);
    }
    const Index fields = usualFieldCount(reader.opening(), separator);
    try {
        if (RawSheet sheet = parseBlocks(reader, separator, bytes, spelling);
            !hasSwallowed(sheet, separator, fields)) {
            return sheet;
        }
    } catch (const DataError&) {
        // A stray mark can cause any of them. The second reading throws again if none did.
        context.throwIfCancelled();
    }
    Indices mended;
    BlockReader again(withStrayQuotesEscaped(text(context.part(0, 0)), separator, fields, mended));
    if (declared) {
        again.opening();
        again.blankFirstLine();
    }
    RawSheet sheet = parseBlocks(again, separator, bytes, spelling);
    if (!mended.empty()) {
        facts.warnings
            << Tr::tr("In %Ln {row|rows}, first in row %1, a quotation mark opens no quotation, and was "
                      "read as an ordinary character.",
                      nullptr, std::ssize(mended))
                   .arg(formatCount(mended.front()));
    }
    return sheet;
}

}  // namespace covaria::io
