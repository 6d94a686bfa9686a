#include "app/cli/arguments.h"

#include "app/cli/flags.h"
#include "app/cli/terminal.h"
#include "core/analyses/catalogue.h"
#include "core/io/import_settings.h"
#include "core/methods/common_options.h"
#include "core/prepare/joins/join_options.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace covaria::cli {
namespace {

constexpr int mostThreads = 4096;

/// Every command takes the common flags, so that a script can pass one set of them to all.
void addCommonFlags(CLI::App& command, Arguments& arguments) {
    command.add_flag("--json", arguments.json,
                     Tr::tr("Prints one JSON object instead of a summary.").toStdString());
    command
        .add_option("--threads", arguments.threads,
                    Tr::tr("The most threads to use. Default: one per core.").toStdString())
        ->check(CLI::Range(0, mostThreads).description(""));
    addText(command, "--report", "FILE", arguments.report,
            Tr::tr("Also writes a report, as .pdf, .docx, .html or .xlsx."));
    command.add_flag(
        "--full-report", arguments.fullReport,
        Tr::tr("Adds every result to the report as an appendix. Otherwise, a report on Findings or "
               "on a trial is a short summary.")
            .toStdString());
    command.add_flag("--letter", arguments.letter,
                     Tr::tr("Lays the report out on Letter paper rather than A4.").toStdString());
    addText(command, "--project", "FILE", arguments.savedProject,
            Tr::tr("Also saves the data and the results as a .covaria project."));
    addRepeatable(command, "--ignore", Tr::tr("Leaves these columns out. Repeatable."),
                  [&](QStringList names) { arguments.ignored = std::move(names); })
        ->type_name("A,B");
    addRepeatable(command, "--keep",
                  Tr::tr("Uses these columns although they would be set aside, as identifiers are."),
                  [&](QStringList names) { arguments.kept = std::move(names); })
        ->type_name("A,B");
    if (command.get_option_no_throw("--seed") == nullptr) {
        command.add_option("--seed")->group("");
    }
    if (command.get_option_no_throw("--no-standardize") == nullptr) {
        command.add_flag("--no-standardize")->group("");
    }
    addSettings(command, io::importOptionSpecs(), into(arguments.reading), Tr::tr("Reading the file"));
}

/// A join's flags belong to the --join before them, so they are stored as they are met.
void addJoinFlags(CLI::App& command, Arguments& arguments, const QString& group) {
    const auto current = [&arguments]() -> Arguments::Join& {
        return arguments.joins.empty() ? arguments.joins.emplace_back() : arguments.joins.back();
    };
    const auto sinkFor = [current](QVariantMap Arguments::Join::* map) {
        return [current, map](const OptionSpec& option, const QVariant& value) {
            QVariant& stored = (current().*map)[option.key];
            stored = option.repeats() || option.type == OptionSpec::Type::Choices
                         ? stored.toStringList() + value.toStringList()
                         : value;
        };
    };
    const auto begin = [current, &arguments](const QStringList& paths) {
        Arguments::Join& join = current().file.isEmpty() ? current() : arguments.joins.emplace_back();
        join.file = paths.last();
    };
    std::vector flags{
        addRepeatable(
            command, "--join",
            Tr::tr(
                "Adds the columns of this file, by a key or by time. Repeatable. The flags below belong to "
                "the --join before them, as does any flag for reading a file with “join-” before its "
                "name, such as --join-sheet."),
            begin),
        addRepeatable(command, "--join-append", Tr::tr("A file that continues the joined one. Repeatable."),
                      [current](const QStringList& paths) { current().continuations << paths; })};
    for (CLI::Option* flag : flags) {
        flag->type_name("FILE")->group(group.toStdString());
    }
    OptionSpecs options = prepare::joinOptionSpecs();
    // Analyse has a --by of its own, which gets every value but the two of a join's.
    if (CLI::Option* own = command.get_option_no_throw("--by")) {
        const OptionSpec ofJoin = *std::ranges::find(options, "by", &OptionSpec::key);
        std::erase_if(options, [](const OptionSpec& option) { return option.key == "by"; });
        const QString help = QString::fromStdString(own->get_description()) + u' ' +
                             Tr::tr("With --join, the values key and time say how to join instead.");
        const std::string ownGroup = own->get_group();
        command.remove_option(own);
        flags.push_back(addRepeatable(command, "--by", help,
                                      [current, ofJoin, &arguments](const QStringList& values) {
                                          const bool joins = std::ranges::count(ofJoin.choices, values.last(),
                                                                                &OptionSpec::Choice::key) > 0;
                                          (joins ? current().settings : arguments.settings)["by"] =
                                              values.last();
                                      })
                            ->type_name("VALUE")
                            ->group(ownGroup));
    }
    std::ranges::copy(addSettings(command, options, sinkFor(&Arguments::Join::settings), group),
                      std::back_inserter(flags));
    std::ranges::copy(
        addSettings(command, io::importOptionSpecs(), sinkFor(&Arguments::Join::reading), {}, "join-"),
        std::back_inserter(flags));
    for (CLI::Option* flag : flags) {
        flag->trigger_on_parse();
    }
}

void addPreparationFlags(CLI::App& command, Arguments& arguments) {
    const QString group = Tr::tr("Bringing data together");
    const auto add = [&](const char* name, const char* kind, QStringList& target, const QString& help) {
        addRepeatable(command, name, help + u' ' + Tr::tr("Repeatable."),
                      [&target](QStringList texts) { target = std::move(texts); })
            ->type_name(kind)
            ->group(group.toStdString());
    };
    add("--append", "FILE", arguments.appended,
        Tr::tr("Adds the rows of this file, with columns matched by name."));
    addJoinFlags(command, arguments, group);
    add("--formula", "VALUE", arguments.formulas,
        Tr::tr("Adds a column, as in “ratio = [Steam flow] / Feed”."));
    add("--where", "VALUE", arguments.conditions, Tr::tr("Keeps the rows where this formula holds."));
}

/// The parser's own words are English. Commands inherit these, if they are added afterwards.
void translateHelp(CLI::App& app) {
    app.option_defaults()->group(Tr::tr("Options").toStdString());
    app.group(Tr::tr("Commands").toStdString());
    app.set_help_flag("-h,--help", Tr::tr("Prints this help.").toStdString());
    for (const auto& [key, text] : {std::pair{"Usage", Tr::tr("Usage")},
                                    {"Positionals", Tr::tr("Arguments")},
                                    {"SUBCOMMAND", Tr::tr("COMMAND")},
                                    {"REQUIRED", Tr::tr("REQUIRED")},
                                    {"VALUE", Tr::tr("VALUE")},
                                    {"COLUMN", Tr::tr("COLUMN")}}) {
        app.get_formatter()->label(key, text.toStdString());
    }
}

void addVersionFlag(CLI::App& command) {
    command.set_version_flag("--version", "Covaria " + QCoreApplication::applicationVersion().toStdString(),
                             Tr::tr("Prints the version.").toStdString());
}

/// The parser's messages are English, and start with the flag at fault.
QString causeOf(const CLI::ParseError& error, const CLI::App& app) {
    const QString message = error.what();
    const QString flag = message.section(u' ', 0, 0).remove(u':');
    if (dynamic_cast<const CLI::ExtrasError*>(&error)) {
        QStringList extras;
        std::ranges::transform(app.remaining(true), std::back_inserter(extras),
                               [](const std::string& word) { return quoted(QString::fromStdString(word)); });
        return Tr::tr("%1 {was|were} not expected", nullptr, extras.size()).arg(formatList(extras));
    }
    if (dynamic_cast<const CLI::RequiredError*>(&error)) {
        return Tr::tr("%1 is required").arg(flag);
    }
    if (dynamic_cast<const CLI::ArgumentMismatch*>(&error)) {
        return Tr::tr("%1 takes exactly one value").arg(flag);
    }
    return message.contains("--threads")
               ? Tr::tr("--threads must be a whole number from 0 to %1").arg(mostThreads)
               : message;
}

CLI::App& addCommand(CLI::App& app, const QString& name, const QString& purpose) {
    CLI::App& command = *app.add_subcommand(name.toStdString(), purpose.toStdString());
    addVersionFlag(command);
    return command;
}

void addWithoutRows(CLI::App& command, Arguments& arguments) {
    command.add_flag("--without-rows", arguments.withoutRows,
                     Tr::tr("Leaves the sample of real rows out of the model that is saved.").toStdString());
}

void addCommands(CLI::App& app, Arguments& arguments) {
    const QString fileHelp = Tr::tr("A table, as text or a workbook; - for standard input.");
    for (const analyses::Analysis& analysis : analyses::analyses()) {
        CLI::App& command = addCommand(app, analysis.key, analysis.purpose);
        if (analysis.needsModel) {
            addText(command, "MODEL", "", arguments.model,
                    Tr::tr("A file from “analyse --save” or “fit --save”."))
                ->required();
        }
        if (analysis.takesModel) {
            addText(command, "--model", "FILE", arguments.model,
                    Tr::tr("The earlier findings: a file from “analyse --save”."));
        }
        if (analysis.needsData) {
            addText(command, "FILE", "", arguments.file, fileHelp)->required();
            addRepeatable(command, "--response",
                          Tr::tr("The column to explain. Repeat it for several responses."),
                          [&](QStringList names) { arguments.responses = std::move(names); })
                ->type_name("COLUMN")
                ->required(analysis.needsResponse);
        }
        if (analysis.takesData) {
            addText(command, "--data", "FILE", arguments.file,
                    Tr::tr("A table of real rows, to start from and to compare with. Without it, the model's "
                           "own sample serves."));
        }
        if (analysis.key == "analyse") {
            command.add_flag("--all-pages", arguments.allPages,
                             Tr::tr("Also puts the window's other main pages into the report or the project.")
                                 .toStdString());
        }
        for (const analyses::OutputSpec& output : analysis.outputs) {
            const auto store = [&arguments, key = output.key](const std::string& path) {
                arguments.outputs[key] = QString::fromStdString(path);
            };
            command
                .add_option_function<std::string>("--" + output.key.toStdString(), store,
                                                  output.help.toStdString())
                ->type_name("FILE")
                ->required(output.required);
            if (output.filters == analyses::modelOutput().filters) {
                addWithoutRows(command, arguments);
            }
        }
        addSettings(command, analysis.options, into(arguments.settings), Tr::tr("Settings"));
        addCommonFlags(command, arguments);
        if (analysis.needsData || analysis.takesData) {
            addPreparationFlags(command, arguments);
        }
    }
    CLI::App& run = addCommand(
        app, "run", Tr::tr("Computes every result of a project again, on new data if you give any."));
    addText(run, "PROJECT", "", arguments.project, Tr::tr("A .covaria file. It is not changed."))->required();
    addText(run, "--data", "FILE", arguments.file,
            Tr::tr("A table to take the place of the project's own. It is read with the project's import "
                   "settings."));
    addText(run, "--save", "FILE", arguments.savedModel,
            Tr::tr("Saves the first model that the project fits."));
    addWithoutRows(run, arguments);
    OptionSpec seed = seedOption();
    seed.initial = {};  // Each page has its own.
    addSettings(run, {methods::standardizeOption(), seed}, into(arguments.settings), Tr::tr("Settings"));
    addCommonFlags(run, arguments);
    addPreparationFlags(run, arguments);

    CLI::App& example = addCommand(app, "example", Tr::tr("Writes a simulated example."));
    addText(example, "NAME", "", arguments.file,
            Tr::tr("steel, plant, polymer, wide, kiln, lathe or moulding."))
        ->required();
    addText(example, "--out", "CSV", arguments.out, Tr::tr("Receives the table."))->required();
    addText(
        example, "--second-out", "CSV", arguments.secondOut,
        Tr::tr("Receives the second table, if there is one. Default: the first one's name, with “-log”."));
}

}  // namespace

QStringList Arguments::furtherFiles() const {
    QStringList paths = appended;
    for (const Join& join : joins) {
        paths << join.file << join.continuations;
    }
    return paths;
}

std::optional<Arguments> parseArguments(QStringList words) {
    Arguments arguments;
    CLI::App app(Tr::tr("Covaria finds what drives a response among many correlated columns.").toStdString(),
                 "covaria-cli");
    app.allow_windows_style_options(false);  // Or a path that starts with "/" would be a flag there.
    translateHelp(app);
    addVersionFlag(app);
    app.require_subcommand(1);
    addCommands(app, arguments);

    words.removeFirst();
    std::vector<std::string> reversed(words.size());
    std::ranges::transform(words, reversed.rbegin(), &QString::toStdString);
    const QString first = words.value(0);
    const bool known = !app.get_subcommands([&](const CLI::App* command) {
                               return command->check_name(first.toStdString());
                           })
                            .empty();
    try {
        app.parse(reversed);
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        printOutput(QByteArray::fromStdString(text.str()));
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        const QString unknown = first.isEmpty() ? Tr::tr("A command is required")
                                                : Tr::tr("There is no command %1").arg(quoted(first));
        const QString cause = known ? causeOf(error, app) : unknown;
        throw usageError(
            Tr::tr("%1. See “covaria-cli %2--help”.").arg(cause, known ? first + u' ' : QString()));
    }
    arguments.command = QString::fromStdString(app.get_subcommands().front()->get_name());
    // Without a join, “key” and “time” are columns like any other.
    if (arguments.command == "analyse" && arguments.joins.size() == 1 && arguments.joins[0].file.isEmpty() &&
        arguments.joins[0].settings.keys() == QStringList{"by"}) {
        arguments.settings["by"] = arguments.joins[0].settings["by"];
        arguments.joins.clear();
    }
    return arguments;
}

}  // namespace covaria::cli
