#include "app/cli/preparation.h"

#include "app/cli/common_steps.h"
#include "core/io/import_settings.h"
#include "core/prepare/derived_columns.h"
#include "core/project/project_file.h"
#include "core/study/source_reading.h"
#include "core/text/tr.h"

namespace covaria::cli {
namespace {

std::vector<Source> readSources(const Arguments& arguments, const QStringList& paths,
                                const QVariantMap& settings, RunMonitor& monitor) {
    std::vector<Source> sources;
    for (const QString& path : paths) {
        monitor.setStage(Tr::tr("Reading %1").arg(path).toStdString());
        sources.push_back(
            study::readSource(path, settings, RunContext(0, &monitor),
                              keepsResults(arguments) ? study::Checksum::Taken : study::Checksum::Skipped));
        monitor.addProgress(-monitor.progress());
    }
    return sources;
}

void addJoin(const Arguments& arguments, const Arguments::Join& asked, Edits::Join& join,
             RunMonitor& monitor) {
    QVariantMap reading = join.files.empty() ? QVariantMap() : join.files.front().origin.settings;
    reading.insert(asked.reading);
    join.settings.insert(asked.settings);
    if (!asked.file.isEmpty()) {
        join.files = readSources(arguments, {asked.file}, reading, monitor);
    } else if (join.files.empty()) {
        const QString other = asked.reading.isEmpty() ? "append" : asked.reading.firstKey();
        throw usageError(Tr::tr("--%1 needs a file to join (--join).")
                             .arg(asked.settings.isEmpty() ? "join-" + other : asked.settings.firstKey()));
    }
    std::ranges::move(readSources(arguments, asked.continuations, reading, monitor),
                      std::back_inserter(join.files));
}

void addFormulas(const Arguments& arguments, Edits& edits) {
    const QString stamps = arguments.settings.value("time").toString();
    const auto derivationOf = [&](const QString& formula) {
        return Derivation{.formula = formula,
                          .stamps = prepare::readsEarlierRows(formula) ? stamps : QString(),
                          .typed = true};
    };
    const Index stored = std::ssize(edits.additions);
    for (const QString& definition : arguments.formulas) {
        const auto [name, formula] = prepare::splitDefinition(definition);
        const Index place = std::ranges::find(edits.additions, name, &Column::name) - edits.additions.begin();
        Column& column = place < stored ? edits.additions[place] : edits.additions.emplace_back();
        column.name = name;
        column.derivation = derivationOf(formula);
    }
    std::ranges::transform(arguments.conditions, std::back_inserter(edits.conditions), derivationOf);
}

}  // namespace

void checkPreparation(const Arguments& arguments) {
    if (arguments.command == "what-if" && arguments.file.isEmpty() &&
        !(arguments.furtherFiles() + arguments.formulas + arguments.conditions).isEmpty()) {
        throw usageError(Tr::tr("There is no table to prepare. Give one with --data."));
    }
    for (const QString& definition : arguments.formulas) {
        const auto [name, formula] = prepare::splitDefinition(definition);
        prepare::checkFormula(name, formula);
    }
    for (const QString& condition : arguments.conditions) {
        prepare::checkFormula({}, condition);
    }
    for (const QString& path : arguments.furtherFiles()) {
        if (project::isProjectName(path)) {
            throw usageError(Tr::tr("%1 is a project, and only tables can be appended or joined.").arg(path));
        }
    }
}

std::vector<Source*> addPreparation(const Arguments& arguments, const QVariantMap& reading, Edits& edits,
                                    RunMonitor& monitor) {
    std::vector<Source*> staying;
    if (arguments.appended.isEmpty()) {
        std::ranges::for_each(edits.appended, [&](Source& file) { staying.push_back(&file); });
    } else {
        edits.appended =
            readSources(arguments, arguments.appended, io::settingsForSecondFile(reading), monitor);
    }
    edits.joins.resize(std::max(edits.joins.size(), arguments.joins.size()));
    for (std::size_t k = 0; k < edits.joins.size(); ++k) {
        const Arguments::Join asked = k < arguments.joins.size() ? arguments.joins[k] : Arguments::Join();
        addJoin(arguments, asked, edits.joins[k], monitor);
        if (asked.file.isEmpty() && asked.continuations.isEmpty()) {
            std::ranges::for_each(edits.joins[k].files, [&](Source& file) { staying.push_back(&file); });
        }
    }
    addFormulas(arguments, edits);
    return staying;
}

}  // namespace covaria::cli
