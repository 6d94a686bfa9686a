#include "core/project/project_file.h"

#include "core/analyses/catalogue.h"
#include "core/io/save_file.h"
#include "core/io/workbook/zip_archive.h"
#include "core/io/zip_writer.h"
#include "core/model/model_file.h"
#include "core/project/document_json.h"
#include "core/project/json_schema.h"
#include "core/text/tr.h"

#include <QFile>
#include <QJsonDocument>
#include <QtEndian>

namespace covaria {

template <>
struct Schema<ColumnKind> {
    static constexpr auto last = ColumnKind::Boolean;
};

template <>
struct Schema<Transform> {
    static constexpr auto last = Transform::Absolute;
};

template <>
struct Schema<Derivation> {
    static constexpr std::tuple fields{Field{"source", &Derivation::source},
                                       Field{"transform", &Derivation::transform}};
};

template <>
struct Schema<Cells> {
    static constexpr std::tuple fields{Field{"column", &Cells::column}, Field{"in_days", &Cells::inDays},
                                       Field{"gap_codes", &Cells::gapCodes}};
};

template <>
struct Schema<Column> {
    static constexpr std::tuple fields{Field{"name", &Column::name},
                                       Field{"unit", &Column::unit},
                                       Field{"kind", &Column::kind},
                                       Field{"values", &Column::values},
                                       Field{"levels", &Column::levels},
                                       Field{"time_only", &Column::timeOnly},
                                       Field{"unread_cells", &Column::unreadCells},
                                       Field{"derivation", &Column::derivation},
                                       Field{"description", &Column::description},
                                       Field{"cells", &Column::cells}};
};

template <>
struct Schema<Table> {
    static constexpr std::tuple fields{Field{"name", &Table::name}, Field{"columns", &Table::columns},
                                       Field{"source_rows", &Table::sourceRows},
                                       Field{"warnings", &Table::warnings},
                                       Field{"empty_rows", &Table::emptyRows}};
};

template <>
struct Schema<Edits::Correction> {
    static constexpr std::tuple fields{
        Field{"row", &Edits::Correction::row}, Field{"column", &Edits::Correction::column},
        Field{"value", &Edits::Correction::value}, Field{"level", &Edits::Correction::level}};
};

template <>
struct Schema<Edits::Filter> {
    static constexpr std::tuple fields{Field{"column", &Edits::Filter::column},
                                       Field{"low", &Edits::Filter::low}, Field{"high", &Edits::Filter::high},
                                       Field{"levels", &Edits::Filter::levels}};
};

template <>
struct Schema<Edits> {
    static constexpr std::tuple fields{
        Field{"corrections", &Edits::corrections},    Field{"additions", &Edits::additions},
        Field{"excluded_rows", &Edits::excludedRows}, Field{"filters", &Edits::filters},
        Field{"sort_column", &Edits::sortColumn},     Field{"descending", &Edits::descending}};
};

template <>
struct Schema<Roles> {
    static constexpr std::tuple fields{Field{"response", &Roles::response}, Field{"ignored", &Roles::ignored},
                                       Field{"kept", &Roles::kept}};
};

template <>
struct Schema<Provenance> {
    static constexpr std::tuple fields{
        Field{"path", &Provenance::path}, Field{"checksum", &Provenance::checksum},
        Field{"settings", &Provenance::settings}, Field{"description", &Provenance::description}};
};

template <>
struct Schema<ReportLayout> {
    static constexpr std::tuple fields{
        Field{"title", &ReportLayout::title}, Field{"notes", &ReportLayout::notes},
        Field{"order", &ReportLayout::order}, Field{"omitted", &ReportLayout::omitted},
        Field{"letter", &ReportLayout::letter}};
};

template <>
struct Schema<SavedStructure::Equation> {
    static constexpr std::tuple fields{Field{"response", &SavedStructure::Equation::response},
                                       Field{"predictors", &SavedStructure::Equation::predictors}};
};

template <>
struct Schema<SavedStructure> {
    static constexpr std::tuple fields{Field{"equations", &SavedStructure::equations},
                                       Field{"searches", &SavedStructure::searches}};
};

template <>
struct Schema<ProjectRun> {
    static constexpr std::tuple fields{Field{"settings", &ProjectRun::settings},
                                       Field{"command", &ProjectRun::command},
                                       Field{"current", &ProjectRun::current}};
};

template <>
struct Schema<ProjectPage> {
    static constexpr std::tuple fields{Field{"analysis", &ProjectPage::analysis},
                                       Field{"name", &ProjectPage::name},
                                       Field{"settings", &ProjectPage::settings},
                                       Field{"model", &ProjectPage::model}, Field{"run", &ProjectPage::run}};
};

template <>
struct Schema<Project> {
    static constexpr std::tuple fields{Field{"source", &Project::source}, Field{"edits", &Project::edits},
                                       Field{"roles", &Project::roles},   Field{"pages", &Project::pages},
                                       Field{"report", &Project::report}, Field{"home", &Project::home}};
};

namespace {

constexpr int projectVersion = 3;
constexpr const char* projectFormat = "covaria-project";

QByteArray columnPart(Index column) {
    return "columns/" + QByteArray::number(static_cast<qlonglong>(column));
}

QByteArray resultPart(Index page) {
    return "results/" + QByteArray::number(static_cast<qlonglong>(page)) + ".json";
}

QByteArray compact(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject resultJson(const AnalysisResult& result) {
    return {{"document", documentJson(result.document)},
            {"figures", result.json},
            {"structure", toJson(result.structure)},
            {"addition", toJson(result.addition)},
            {"model", result.model ? QJsonValue(modelJson(*result.model)) : QJsonValue()}};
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
            throw dataError(Tr::tr("%1 cannot be opened: %2.").arg(path, file_.errorString()));
        }
    }

    Project read() {
        const JsonFields fields(objectIn("project.json"), path_);
        fields.checkFormat(projectFormat, projectVersion, damaged());
        auto project = fromJson<Project>(fields.json());
        auto table = fromJson<Table>(fields.json()["table"]);
        for (Index j = 0; j < table.columnCount(); ++j) {
            const std::string bytes = bytesOf(columnPart(j));
            expectJson(bytes.size() == table.sourceRows.size() * sizeof(double) &&
                       !table.columns[j].derivation);
            table.columns[j].values.resize(table.rowCount());
            qFromLittleEndian<quint64>(bytes.data(), table.rowCount(), table.columns[j].values.data());
            checkLevels(table.columns[j]);
            context_.advance(1 / static_cast<double>(table.columnCount()));
        }
        std::ranges::for_each(project.edits.additions, checkLevels);
        Roles all = project.roles.withoutResponse();
        all.ignored.merge(all.kept);
        expectJson(std::ranges::all_of(all.ignored, [&](Index j) {
            return j >= 0 && j < table.columnCount() + std::ssize(project.edits.additions);
        }));
        project.table = std::make_shared<const Table>(std::move(table));
        for (Index k = 0; k < std::ssize(project.pages); ++k) {
            ProjectPage& page = project.pages[k];
            page.settings = Settings(findAnalysis(page.analysis).options, page.settings).given();
            page.run.settings = Settings(findAnalysis(page.analysis).options, page.run.settings).given();
            page.run.result = page.run.command.isEmpty() ? nullptr : readResult(objectIn(resultPart(k)));
        }
        return project;
    }

    QString damaged() const {
        return Tr::tr("%1 is not a Covaria project, or is damaged. It was left as it is.").arg(path_);
    }

private:
    /// The archive checks each part against its CRC.
    std::string bytesOf(const QString& part) {
        std::string bytes;
        try {
            const ByteSource source = (archive_ ? *archive_ : archive_.emplace(file_))
                                          .open(part, context_.part(0, 0), ZipArchive::Trust::Own);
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

    std::shared_ptr<const AnalysisResult> readResult(const QJsonObject& json) const {
        auto result = std::make_shared<AnalysisResult>();
        result->document = readDocument(json["document"]);
        result->json = json["figures"].toObject();
        result->structure = fromJson<std::optional<SavedStructure>>(json["structure"]);
        result->addition = fromJson<std::optional<Column>>(json["addition"]);
        checkLevels(result->addition.value_or(Column()));
        if (json["model"].isObject()) {
            result->model = std::make_shared<SavedModel>(readModel({json["model"].toObject(), path_}));
            result->offerModel();
        }
        return result;
    }

    QString path_;
    QFile file_;
    const RunContext& context_;
    std::optional<ZipArchive> archive_;
};

}  // namespace

void saveProject(const Project& project, const QString& path, const RunContext& context) {
    const Table& table = *project.table;
    ZipParts parts;
    for (Index j = 0; j < table.columnCount(); ++j) {
        QByteArray& bytes = parts[columnPart(j)];
        bytes.resize(table.rowCount() * static_cast<Index>(sizeof(double)));
        qToLittleEndian<quint64>(table.columns[j].values.data(), table.rowCount(), bytes.data());
    }
    for (Index k = 0; k < std::ssize(project.pages); ++k) {
        if (const auto& result = project.pages[k].run.result) {
            parts[resultPart(k)] = compact(resultJson(*result));
            context.advance(0.5 / static_cast<double>(project.pages.size()));
        }
    }
    Table outline = table.withRows({});
    outline.sourceRows = table.sourceRows;
    outline.emptyRows = table.emptyRows;
    QJsonObject json = toJson(project).toObject();
    json["format"] = projectFormat;
    json["version"] = projectVersion;
    json["written_by"] = QCoreApplication::applicationVersion();
    json["table"] = toJson(outline);
    parts["project.json"] = compact(json);
    // Deflating a large table would make each save take many seconds.
    const QByteArray archive = zipped(
        parts, table.rowCount() * table.columnCount() > 2'000'000 ? Compression::None : Compression::Deflate);
    context.advance(0.5);
    saveFile(path, archive);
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

}  // namespace covaria
