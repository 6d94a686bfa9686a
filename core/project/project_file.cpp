#include "core/project/project_file.h"

#include "core/analyses/catalogue.h"
#include "core/io/import_settings.h"
#include "core/io/save_file.h"
#include "core/io/workbook/zip_archive.h"
#include "core/io/zip_writer.h"
#include "core/model/model_file.h"
#include "core/prepare/derived_columns.h"
#include "core/prepare/formula/formula.h"
#include "core/prepare/joins/join_options.h"
#include "core/project/document_json.h"
#include "core/project/project_schema.h"
#include "core/text/tr.h"

#include <QFile>
#include <QJsonDocument>
#include <QtEndian>

#include <array>

namespace covaria::project {

namespace {

constexpr int projectVersion = 5;
constexpr const char* projectFormat = "covaria-project";

/// Table 0 is the project's own, and the others are the sources of its edits.
QByteArray columnPart(Index table, Index column) {
    const QByteArray folder =
        table == 0 ? QByteArray() : "sources/" + QByteArray::number(static_cast<qlonglong>(table - 1)) + '/';
    return folder + "columns/" + QByteArray::number(static_cast<qlonglong>(column));
}

QByteArray resultPart(Index page) {
    return "results/" + QByteArray::number(static_cast<qlonglong>(page)) + ".json";
}

QByteArray compact(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject resultJson(const analyses::AnalysisResult& result) {
    return {{"document", documentJson(result.document)},
            {"brief", documentJson(result.brief)},
            {"figures", result.json},
            {"parts", jsonArray(result.parts,
                                [](const analyses::AnalysisResult::Part& part) {
                                    return QJsonObject{{"name", part.name},
                                                       {"document", documentJson(part.document)}};
                                })},
            {"structure", toJson(result.structure)},
            {"addition", toJson(result.addition)},
            {"earlier_model", result.earlier ? QJsonValue(model::modelJson(*result.earlier)) : QJsonValue()},
            {"model", result.model ? QJsonValue(model::modelJson(*result.model)) : QJsonValue()}};
}

void checkLevels(const Column& column) {
    expectJson(column.kind != ColumnKind::Text || std::ranges::none_of(column.values, [&](double value) {
                   return value < 0 || value >= static_cast<double>(column.levels.size());
               }));
}

class ProjectReader {
public:
    ProjectReader(const QString& path, const RunContext& context)
        : path_(path), file_(path), context_(context) {
        if (!file_.open(QIODevice::ReadOnly)) {
            throw dataError(Tr::tr("%1 cannot be opened: %2").arg(path, file_.errorString()));
        }
    }

    Project read() {
        const model::JsonFields fields(objectIn("project.json"), path_);
        fields.checkFormat(projectFormat, projectVersion, damaged());
        auto project = fromJson<Project>(fields.json());
        const std::vector<Source*> sources = project.edits.sources();
        const RunContext share = context_.part(0, 1 / static_cast<double>(sources.size() + 1));
        project.table = readTable(fields.json()["table"], 0, share);
        for (Index k = 0; k < std::ssize(sources); ++k) {
            sources[k]->table = readTable(fields.json()["source_tables"][k], k + 1, share);
            sources[k]->origin.settings =
                Settings(io::importOptionSpecs(), sources[k]->origin.settings).given();
        }
        for (Edits::Join& join : project.edits.joins) {
            join.settings = Settings(prepare::joinOptionSpecs(), join.settings).given();
        }
        std::ranges::for_each(project.edits.additions, checkLevels);
        checkRoles(project);
        for (Index k = 0; k < std::ssize(project.pages); ++k) {
            ProjectPage& page = project.pages[k];
            page.settings = Settings(analyses::findAnalysis(page.analysis).options, page.settings).given();
            page.run.settings =
                Settings(analyses::findAnalysis(page.analysis).options, page.run.settings).given();
            page.run.result = page.run.command.isEmpty() ? nullptr : readResult(objectIn(resultPart(k)));
            if (page.run.result && page.run.files.isEmpty()) {
                // Earlier releases did not store it.
                page.run.files = fingerprintOfFiles(project.source, project.edits);
            }
        }
        return project;
    }

    QString damaged() const {
        return Tr::tr("%1 is not a Covaria project, or is damaged. It was left as it is.").arg(path_);
    }

private:
    std::shared_ptr<const Table> readTable(const QJsonValue& outline, Index number, const RunContext& share) {
        auto table = fromJson<Table>(outline);
        expectJson(number == 0 || (table.rowCount() > 0 && table.columnCount() > 0));
        for (Index j = 0; j < table.columnCount(); ++j) {
            const std::string bytes = bytesOf(columnPart(number, j));
            expectJson(bytes.size() == table.sourceRows.size() * sizeof(double) &&
                       !table.columns[j].derivation);
            table.columns[j].values.resize(table.rowCount());
            qFromLittleEndian<quint64>(bytes.data(), table.rowCount(), table.columns[j].values.data());
            checkLevels(table.columns[j]);
            share.advance(1 / static_cast<double>(table.columnCount()));
        }
        return std::make_shared<const Table>(std::move(table));
    }

    /// Only joining tells how many columns the other files bring.
    void checkRoles(const Project& project) const {
        Edits edits = project.edits;
        const Index columns =
            edits.sources().empty()
                ? project.table->columnCount() + std::ssize(edits.additions)
                : prepare::applyEdits(project.table, edits, context_.part(0, 0)).whole->columnCount();
        Roles all = project.roles.withoutResponse();
        all.ignored.merge(all.kept);
        expectJson(std::ranges::all_of(all.ignored, [&](Index j) { return j >= 0 && j < columns; }));
    }

    /// The archive checks each part against its CRC.
    std::string bytesOf(const QString& part) {
        std::string bytes;
        try {
            const io::ByteSource source = (archive_ ? *archive_ : archive_.emplace(file_))
                                              .open(part, context_.part(0, 0), io::ZipArchive::Trust::Own);
            while (source(bytes)) {
            }
        } catch (const DataError&) {
            throw dataError(damaged());
        }
        return bytes;
    }

    QJsonObject objectIn(const QString& part) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(bytesOf(part))).object();
    }

    std::shared_ptr<const analyses::AnalysisResult> readResult(const QJsonObject& json) const {
        auto result = std::make_shared<analyses::AnalysisResult>();
        result->document = readDocument(json["document"]);
        result->brief = json.contains("brief") ? readDocument(json["brief"]) : Document();
        for (const auto& part : json["parts"].toArray()) {
            result->parts.push_back(
                {part.toObject().value("name").toString(), readDocument(part.toObject().value("document"))});
        }
        result->json = json["figures"].toObject();
        result->decodeStored();
        result->structure = fromJson<std::optional<model::SavedStructure>>(json["structure"]);
        result->addition = fromJson<std::optional<Column>>(json["addition"]);
        checkLevels(result->addition.value_or(Column()));
        if (json["earlier_model"].isObject()) {
            result->earlier = std::make_shared<model::SavedModel>(
                model::readModel({json["earlier_model"].toObject(), path_}));
        }
        if (json["model"].isObject()) {
            result->model =
                std::make_shared<model::SavedModel>(model::readModel({json["model"].toObject(), path_}));
            result->offerModel();
        }
        return result;
    }

    QString path_;
    QFile file_;
    const RunContext& context_;
    std::optional<io::ZipArchive> archive_;
};

/// Adds its columns to the parts, and returns the rest of it.
QJsonValue storeTable(const Table& table, Index number, io::ZipParts& parts) {
    for (Index j = 0; j < table.columnCount(); ++j) {
        QByteArray& bytes = parts[columnPart(number, j)];
        bytes.resize(table.rowCount() * static_cast<Index>(sizeof(double)));
        qToLittleEndian<quint64>(table.columns[j].values.data(), table.rowCount(), bytes.data());
    }
    Table outline = table.withRows({});
    outline.sourceRows = table.sourceRows;
    outline.emptyRows = table.emptyRows;
    return toJson(outline);
}

/// The oldest version that holds the project, so that the release of that version can still open it.
int versionFor(const Project& project) {
    const auto sets = [&](const char* key) {
        return std::ranges::any_of(project.pages, [&](const ProjectPage& page) {
            return page.settings.contains(key) || page.run.settings.contains(key);
        });
    };
    const auto holdsLatestModel = [](const ProjectPage& page) {
        return page.run.result && page.run.result->model && page.run.result->model->isOfLatestVersion();
    };
    const auto namesLatestMethod = [](const ProjectPage& page) {
        QStringList methods;
        for (const char* key : {"method", "methods", "curves"}) {
            methods << page.settings[key].toStringList() << page.run.settings[key].toStringList();
        }
        return methods.contains("gp") || methods.contains("forest");
    };
    const auto readsAnew = [](const Provenance& file) { return io::needsLatestVersion(file.settings); };
    const auto drawsPaths = [](const ProjectPage& page) {
        return page.run.result &&
               std::ranges::any_of(page.run.result->document.blocks, [](const Block& block) {
                   const auto* row = std::get_if<PlotRow>(&block);
                   return row != nullptr && std::holds_alternative<PathPlot>(row->plots.front());
               });
    };
    if (std::ranges::any_of(std::array{"all-cells",      "controlled",    "stage",         "by",
                                       "levers",         "derived-terms", "traces",        "spec",
                                       "trial",          "duplicates",    "block",         "whole-plot",
                                       "hard-to-change", "good",          "for",           "desire",
                                       "axis",           "chance",        "interpretable", "gaussian-process",
                                       "ar-errors",      "forest-trees",  "centres"},
                            sets) ||
        !project.roles.further.empty() || std::ranges::any_of(project.pages, holdsLatestModel) ||
        std::ranges::any_of(project.pages, namesLatestMethod) ||
        std::ranges::any_of(project.pages,
                            [](const ProjectPage& page) {
                                return analyses::findAnalysis(page.analysis).page.stage ==
                                       analyses::PageSpec::Stage::Prove;
                            }) ||
        std::ranges::any_of(project.edits.joins,
                            [](const Edits::Join& join) { return join.settings.contains("phases"); }) ||
        std::ranges::any_of(project.edits.additions,
                            [](const Column& column) {
                                return prepare::needsLatestVersion(
                                    column.derivation.value_or(Derivation()).formula);
                            }) ||
        std::ranges::any_of(project.edits.conditions, prepare::needsLatestVersion, &Derivation::formula) ||
        readsAnew(project.source) ||
        std::ranges::any_of(project.edits.sources(), readsAnew, &Source::origin) ||
        std::ranges::any_of(project.pages, drawsPaths)) {
        return projectVersion;
    }
    const auto isPrepared = [](const ProjectPage& page) {
        const model::SavedModel* model = page.run.result ? page.run.result->model.get() : nullptr;
        // Version 3 would refuse a What-if that moves a redundant column, only once it runs again.
        return QStringList{"prepare", "changes", "plot", "what-if"}.contains(page.analysis) ||
               (model != nullptr &&
                (prepare::hasFormulas(model->terms.derived) || !model->terms.joins.empty()));
    };
    const Edits& edits = project.edits;
    const bool prepared =
        !edits.sources().empty() || !edits.conditions.empty() || prepare::hasFormulas(edits.additions) ||
        std::ranges::any_of(edits.additions,
                            [](const Column& column) { return !column.lineage.roots.isEmpty(); }) ||
        std::ranges::any_of(project.pages, isPrepared) ||
        std::ranges::any_of(
            std::array{"second-file", "setting", "beforehand", "afterwards", "drivers-free", "quick"}, sets);
    return prepared ? 4 : 3;
}

}  // namespace

void saveProject(const Project& project, const QString& path, const RunContext& context) {
    io::ZipParts parts;
    QJsonObject json = toJson(project).toObject();
    json["table"] = storeTable(*project.table, 0, parts);
    QJsonArray sources;
    for (const Source* file : project.edits.sources()) {
        sources.append(storeTable(*file->table, sources.size() + 1, parts));
    }
    json["source_tables"] = sources;
    for (Index k = 0; k < std::ssize(project.pages); ++k) {
        if (const auto& result = project.pages[k].run.result) {
            parts[resultPart(k)] = compact(resultJson(*result));
            context.advance(0.5 / static_cast<double>(project.pages.size()));
        }
    }
    json["format"] = projectFormat;
    json["version"] = versionFor(project);
    json["written_by"] = QCoreApplication::applicationVersion();
    parts["project.json"] = compact(json);
    // Deflating a large table would make each save take many seconds.
    const QByteArray archive =
        io::zipped(parts,
                   project.edits.cellsWith(*project.table) > 2'000'000 ? io::Compression::None
                                                                       : io::Compression::Deflate,
                   context);
    context.advance(0.5);
    io::saveFile(path, archive);
}

Project loadProject(const QString& path, const RunContext& context) {
    ProjectReader reader(path, context);
    try {
        return reader.read();
    } catch (const SchemaError&) {
        throw dataError(reader.damaged());
    } catch (const UsageError& error) {
        throw dataError(reader.damaged() + u' ' + messageOf(error));
    }
}

bool isProjectName(const QString& path) {
    return path.endsWith(".covaria", Qt::CaseInsensitive);
}

}  // namespace covaria::project
