#include "app/cli/arguments.h"

#include "app/cli/terminal.h"
#include "core/analyses/catalogue.h"
#include "core/io/import_settings.h"
#include "core/methods/common_options.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace covaria {
namespace {

constexpr int mostThreads = 4096;

CLI::Option* addText(CLI::App& command, const char* name, const char* kind, QString& target,
                     const QString& help) {
    const auto store = [&target](const std::string& value) { target = QString::fromStdString(value); };
    return command.add_option_function<std::string>(name, store, help.toStdString())->type_name(kind);
}

CLI::Option* addRepeatable(CLI::App& command, const QString& name, const QString& help,
                           const std::function<void(QStringList)>& store) {
    const auto convert = [store](const std::vector<std::string>& values) {
        QStringList texts;
        for (const std::string& value : values) {
            texts << QString::fromStdString(value);
        }
        store(texts);
    };
    return command
        .add_option_function<std::vector<std::string>>(name.toStdString(), convert, help.toStdString())
        ->allow_extra_args(false);
}

QString helpOf(const OptionSpec& option) {
    QStringList help{option.help};
    if (option.repeats()) {
        help << Tr::tr("Repeatable.");
    }
    QStringList keys;
    for (const OptionSpec::Choice& choice : option.choices) {
        keys << choice.key;
    }
    if (option.type == OptionSpec::Type::Choices) {
        keys << "all";
    }
    if (!keys.isEmpty()) {
        help << (option.type == OptionSpec::Type::Text ? Tr::tr("For example: %1.") : Tr::tr("Choices: %1."))
                    .arg(keys.join(", "));
    }
    if (option.initial.isValid() && option.type != OptionSpec::Type::Flag) {
        help << Tr::tr("Default: %1.")
                    .arg(option.type == OptionSpec::Type::Choices ? option.initial.toStringList().join(u',')
                                                                  : option.initial.toString());
    }
    if (!option.appliesWhen.key.isEmpty()) {
        const QString values = option.appliesWhen.values.join(u'|');
        help << Tr::tr("With --%1.")
                    .arg(option.appliesWhen.key + (values == "true" ? QString() : u' ' + values));
    }
    return help.join(u' ');
}

void addSettings(CLI::App& command, const OptionSpecs& options, QVariantMap& target, const QString& group) {
    for (const OptionSpec& option : options) {
        CLI::Option* added = nullptr;
        if (option.type == OptionSpec::Type::Flag) {
            const auto addSpelling = [&](bool on) {
                return command.add_flag_callback(
                    (on ? "--" : "--no-") + option.key.toStdString(),
                    [&target, key = option.key, on] { target[key] = on; },
                    (on ? helpOf(option) : Tr::tr("Turns off: %1").arg(helpOf(option))).toStdString());
            };
            // The default may be spelled out too, since it can differ between commands.
            addSpelling(option.initial.toBool())->group("");
            added = addSpelling(!option.initial.toBool());
        } else {
            added = addRepeatable(
                command, "--" + option.key, helpOf(option), [&target, option](const QStringList& texts) {
                    const QString text =
                        option.type == OptionSpec::Type::Choices ? texts.join(u',') : texts.last();
                    target[option.key] = option.repeats() ? texts : option.parse(text);
                });
            added->type_name(option.type == OptionSpec::Type::File ? "FILE" : "VALUE");
        }
        added->group(group.toStdString());
    }
}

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
    command.add_flag("--letter", arguments.letter,
                     Tr::tr("Lays the report out on Letter paper rather than A4.").toStdString());
    addText(command, "--project", "FILE", arguments.savedProject,
            Tr::tr("Also saves the data and the results as a .covaria project."));
    addRepeatable(command, "--ignore", Tr::tr("Leaves these columns out. Repeatable."),
                  [&](QStringList names) { arguments.ignored = std::move(names); })
        ->type_name("A,B");
    addRepeatable(command, "--keep", Tr::tr("Uses these columns although they look like identifiers."),
                  [&](QStringList names) { arguments.kept = std::move(names); })
        ->type_name("A,B");
    if (command.get_option_no_throw("--seed") == nullptr) {
        command.add_option("--seed")->group("");
    }
    if (command.get_option_no_throw("--no-standardize") == nullptr) {
        command.add_flag("--no-standardize")->group("");
    }
    addSettings(command, importOptionSpecs(), arguments.reading, Tr::tr("Reading the file"));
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

void addCommands(CLI::App& app, Arguments& arguments) {
    const QString fileHelp = Tr::tr("A table, as text or a workbook; - for standard input.");
    for (const Analysis& analysis : analyses()) {
        CLI::App& command = addCommand(app, analysis.key, analysis.purpose);
        if (analysis.needsModel) {
            addText(command, "MODEL", "", arguments.model,
                    Tr::tr("A file from “analyse --save” or “fit --save”."))
                ->required();
        }
        if (analysis.needsData) {
            addText(command, "FILE", "", arguments.file, fileHelp)->required();
            addText(command, "--response", "COLUMN", arguments.response, Tr::tr("The column to explain."))
                ->required(analysis.needsResponse);
        }
        for (const OutputSpec& output : analysis.outputs) {
            const auto store = [&arguments, key = output.key](const std::string& path) {
                arguments.outputs[key] = QString::fromStdString(path);
            };
            command
                .add_option_function<std::string>("--" + output.key.toStdString(), store,
                                                  output.help.toStdString())
                ->type_name("FILE")
                ->required(output.required);
        }
        addSettings(command, analysis.options, arguments.settings, Tr::tr("Settings"));
        addCommonFlags(command, arguments);
    }
    CLI::App& run = addCommand(
        app, "run", Tr::tr("Computes every result of a project again, on new data if you give any."));
    addText(run, "PROJECT", "", arguments.project, Tr::tr("A .covaria file. It is not changed."))->required();
    addText(run, "--data", "FILE", arguments.file,
            Tr::tr("A table to take the place of the project's own. It is read with the project's import "
                   "settings."));
    addText(run, "--save", "FILE", arguments.savedModel,
            Tr::tr("Saves the first model that the project fits."));
    OptionSpec seed = seedOption();
    seed.initial = {};  // Each page has its own.
    addSettings(run, {standardizeOption(), seed}, arguments.settings, Tr::tr("Settings"));
    addCommonFlags(run, arguments);

    CLI::App& example = addCommand(app, "example", Tr::tr("Writes a simulated example."));
    addText(example, "NAME", "", arguments.file, Tr::tr("steel, plant, wide or kiln."))->required();
    addText(example, "--out", "CSV", arguments.out, Tr::tr("Receives the table."))->required();
}

}  // namespace

std::optional<Arguments> parseArguments(QStringList words) {
    Arguments arguments;
    CLI::App app(Tr::tr("Covaria finds what drives a response among many correlated columns.").toStdString(),
                 "covaria-cli");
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
    return arguments;
}

}  // namespace covaria
