#include "core/document/without_hints.h"

#include "core/text/flag_hints.h"

namespace covaria::inline document {

ResultTable withoutHints(ResultTable table) {
    for (ResultTable::Field& field : table.fields) {
        field.help = withoutFlagHints(field.help);
    }
    for (std::vector<ResultTable::Cell>& row : table.rows) {
        for (ResultTable::Cell& cell : row) {
            if (auto* text = std::get_if<QString>(&cell)) {
                *text = withoutFlagHints(*text);
            }
        }
    }
    return table;
}

Document withoutHints(Document document) {
    for (Block& block : document.blocks) {
        if (auto* paragraph = std::get_if<Paragraph>(&block)) {
            paragraph->text = withoutFlagHints(paragraph->text);
        } else if (auto* table = std::get_if<ResultTable>(&block)) {
            *table = withoutHints(std::move(*table));
        }
    }
    return document;
}

}  // namespace covaria::inline document
