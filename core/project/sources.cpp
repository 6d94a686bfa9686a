#include "core/project/sources.h"

#include "core/analyses/catalogue.h"
#include "core/data/transforms.h"
#include "core/io/import.h"
#include "core/io/import_settings.h"
#include "core/prepare/formula/formula.h"
#include "core/prepare/joins/join_options.h"
#include "core/text/shell.h"
#include "core/text/tr.h"

#include <QDir>
#include <QFileInfo>

namespace covaria::project {
namespace {

QString fileWord(const Source& file) {
    return file.origin.path.isEmpty() ? "FILE" : shellWord(QFileInfo(file.origin.path).fileName());
}

}  // namespace

QStringList refreshSources(const std::vector<Source*>& kept, const RunContext& context) {
    QStringList remarks;
    for (Source* file : kept) {
        const Provenance origin = file->origin;
        const QString sum =
            QFileInfo(origin.path).isFile() ? io::checksumOf({origin.path}, context) : QString();
        if (sum.isEmpty() || origin.checksum.isEmpty() || sum == origin.checksum) {
            remarks << Tr::tr("No new file was given for %1, so the project's own copy was used.")
                           .arg(file->table->name);
        } else {
            *file = study::readSource(origin.path, origin.settings, context.part(0, 0));
            remarks << Tr::tr("%1 has changed, and was read again.").arg(origin.path);
        }
    }
    return remarks;
}

QStringList filesNamedIn(const OptionSpecs& options, const QVariantMap& settings) {
    QStringList paths;
    for (const OptionSpec& option : options) {
        if (option.type == OptionSpec::Type::File && settings.contains(option.key)) {
            paths << settings[option.key].toString();
        }
    }
    return paths;
}

QStringList filesReadBy(const Project& project, const QString& home) {
    QStringList paths{project.source.path};
    for (const Source* file : project.edits.sources()) {
        paths << file->origin.path;
    }
    for (const ProjectPage& page : project.pages) {
        paths << filesNamedIn(analyses::findAnalysis(page.analysis).options, page.settings)
              << (QFileInfo(page.model).isAbsolute() ? page.model : QString());
    }
    paths.removeAll(QString());
    return home.isEmpty()
               ? paths
               : paths + mapped<QList>(paths, [folder = QFileInfo(home).dir()](const QString& path) {
                     return folder.filePath(QFileInfo(path).fileName());
                 });
}

QStringList flagsOfEdits(const Edits& edits, const Table& table) {
    QStringList words;
    for (const Source& file : edits.appended) {
        words << "--append" << fileWord(file);
    }
    for (const Edits::Join& join : edits.joins) {
        for (const Source& file : join.files) {
            words << (&file == join.files.data() ? "--join" : "--join-append") << fileWord(file);
        }
        words << Settings(io::importOptionSpecs(), join.files.front().origin.settings).asFlags("join-")
              << Settings(prepare::joinOptionSpecs(), join.settings).asFlags();
    }
    for (const Column& column : edits.additions) {
        if (const std::optional<Derivation>& step = column.derivation) {
            const QString formula =
                step->formula.isEmpty()
                    ? transformInFormula(step->transform, prepare::nameInFormula(step->source))
                    : step->formula;
            words << "--formula" << shellWord(prepare::nameInFormula(column.name) + " = " + formula);
        }
    }
    for (const Edits::Filter& filter : edits.filters) {
        words << "--where" << shellWord(prepare::formulaOfFilter(filter, table));
    }
    for (const Derivation& condition : edits.conditions) {
        words << "--where" << shellWord(condition.formula);
    }
    return words;
}

}  // namespace covaria::project
