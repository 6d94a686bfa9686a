#include "app/gui/dialogs/combine/combination.h"

#include "core/prepare/append.h"
#include "core/prepare/joins/join.h"
#include "core/prepare/joins/join_options.h"
#include "core/prepare/joins/proposal.h"
#include "core/text/tr.h"

namespace covaria::gui {
namespace {

/// The table as the step finds it: formulas and filters come later.
Table tableBefore(const std::shared_ptr<const Table>& source, const Edits& edits, const RunContext& context) {
    Edits earlier{.appended = edits.appended, .joins = edits.joins, .corrections = edits.corrections};
    return *prepare::applyEdits(source, earlier, context).whole;
}

void addNewWarnings(Document& remarks, QStringList warnings, const QStringList& known) {
    warnings.removeIf([&](const QString& warning) { return known.contains(warning); });
    remarks.addParagraphs(Paragraph::Tone::Warning, warnings);
}

/// Proposes the key if there is none, and sets aside the settings that do not apply to it.
void settleJoin(Combination& result, const Table& first, const Table& second) {
    QVariantMap& settings = result.settings;
    std::vector<prepare::ColumnPair> pairs =
        prepare::pairsNamed(first, second, settings.value("on").toStringList());
    pairs = pairs.empty() ? prepare::proposeKey(first, second, settings.value("by") == "time") : pairs;
    for (const prepare::ColumnPair pair : pairs) {
        result.key.emplace_back(first.columns[pair.first].name, second.columns[pair.second].name);
    }
    if (pairs.empty()) {
        throw dataError(Tr::tr("The two files do not seem to share a key column (such as a lot number) or "
                               "time stamps. Choose the columns by which their rows are matched."));
    }
    settings["on"] = prepare::namesOfPairs(first, second, pairs);
    const Settings bare(prepare::joinOptionSpecs(), {{"on", settings["on"]}, {"by", settings.value("by")}});
    if (!prepare::JoinPlan(first, second, bare).time) {
        result.idleKeys = prepare::keysOfTimeJoins();
    } else if (settings.contains("window") || settings.contains("from")) {
        result.idleKeys = QStringList{"max-age", settings.contains("window") ? "from" : "window"};
    } else {
        result.idleKeys = QStringList{"summaries", "keep-stops"};
    }
    std::ranges::for_each(result.idleKeys, [&](const QString& key) { settings.remove(key); });
}

Table newColumnsOf(Table joined, const JoinRecord& record, const Combination& result) {
    std::erase_if(joined.columns, [&](const Column& column) {
        return column.lineage.join.get() != &record &&
               std::ranges::count(result.key, column.name, &std::pair<QString, QString>::first) == 0;
    });
    return joined;
}

}  // namespace

Combination Combination::byJoining(const std::shared_ptr<const Table>& source, const Edits& earlier,
                                   const Edits::Join& edit, const RunContext& context) {
    Combination result{.settings = edit.settings};
    try {
        Table first = tableBefore(source, earlier, context.part(0, 0.2));
        const Source second{edit.files.front().origin,
                            prepare::tableOfFiles(edit.files, context.part(0, 0.1))};
        std::ranges::transform(first.columns, std::back_inserter(result.firstColumns), &Column::name);
        std::ranges::transform(second.table->columns, std::back_inserter(result.secondColumns),
                               &Column::name);
        settleJoin(result, first, *second.table);
        const QStringList known = first.warnings;
        const std::shared_ptr<const JoinRecord> record =
            prepare::join(first, {{second}, result.settings}, context.part(0, 0.7));
        result.settings = record->settings;
        result.unmatchedRows = record->unmatchedRows;
        result.remarks.addText(record->sentence +
                               (record->log == nullptr
                                    ? QString()
                                    : u' ' + Tr::tr("When you press Analyse, the columns of this log will "
                                                    "also be tested for delayed effects.")));
        addNewWarnings(result.remarks, first.warnings, known);
        result.preview = std::make_shared<const Table>(newColumnsOf(std::move(first), *record, result));
    } catch (const std::runtime_error& error) {
        result.remarks.addParagraphs(Paragraph::Tone::Warning, {messageOf(error)});
    }
    return result;
}

Combination Combination::byAppending(const std::shared_ptr<const Table>& source, Edits earlier,
                                     const std::vector<Source>& files, const RunContext& context) {
    Combination result;
    try {
        std::ranges::copy(files, std::back_inserter(earlier.appended));
        result.preview =
            std::make_shared<const Table>(prepare::appendFiles(*source, earlier.appended, context));
        result.remarks.addText(result.preview->summary());
        addNewWarnings(result.remarks, result.preview->warnings, source->warnings);
    } catch (const std::runtime_error& error) {
        result.remarks.addParagraphs(Paragraph::Tone::Warning, {messageOf(error)});
    }
    return result;
}

}  // namespace covaria::gui
