#pragma once

#include "core/project/json_schema.h"
#include "core/project/project.h"

/// The keys of a project file, which docs/formats.md describes.
namespace covaria::project {

template <>
inline constexpr auto lastValue<ColumnKind> = ColumnKind::Boolean;
template <>
inline constexpr auto lastValue<Transform> = Transform::Absolute;

template <>
struct Schema<Derivation> {
    static constexpr std::tuple fields{
        Field{"source", &Derivation::source}, Field{"transform", &Derivation::transform},
        Field{"formula", &Derivation::formula}, Field{"stamps", &Derivation::stamps}};
};

template <>
struct Schema<Cells::Spelling> {
    static constexpr std::tuple fields{Field{"value", &Cells::Spelling::value},
                                       Field{"text", &Cells::Spelling::text}};
};

template <>
struct Schema<Cells> {
    static constexpr std::tuple fields{Field{"column", &Cells::column},
                                       Field{"in_days", &Cells::inDays},
                                       Field{"gap_codes", &Cells::gapCodes},
                                       Field{"date_order", &Cells::dateOrder},
                                       Field{"order_guessed", &Cells::orderGuessed},
                                       Field{"zoned", &Cells::zoned},
                                       Field{"spellings", &Cells::spellings},
                                       Field{"confused", &Cells::confused},
                                       Field{"former_names", &Cells::formerNames}};
};

template <>
struct Schema<Lineage> {
    static constexpr std::tuple fields{Field{"roots", &Lineage::roots}};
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
                                       Field{"cells", &Column::cells},
                                       Field{"lineage", &Column::lineage}};
};

template <>
struct Schema<Table> {
    static constexpr std::tuple fields{Field{"name", &Table::name}, Field{"columns", &Table::columns},
                                       Field{"source_rows", &Table::sourceRows},
                                       Field{"warnings", &Table::warnings},
                                       Field{"empty_rows", &Table::emptyRows}};
};

template <>
struct Schema<Provenance> {
    static constexpr std::tuple fields{
        Field{"path", &Provenance::path}, Field{"checksum", &Provenance::checksum},
        Field{"settings", &Provenance::settings}, Field{"description", &Provenance::description}};
};

/// Its table is stored apart.
template <>
struct Schema<Source> {
    static constexpr std::tuple fields{Field{"source", &Source::origin}};
};

template <>
struct Schema<Edits::Join> {
    static constexpr std::tuple fields{Field{"files", &Edits::Join::files},
                                       Field{"settings", &Edits::Join::settings}};
    static bool valid(const Edits::Join& join) { return !join.files.empty(); }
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
        Field{"appended", &Edits::appended},     Field{"joins", &Edits::joins},
        Field{"conditions", &Edits::conditions}, Field{"corrections", &Edits::corrections},
        Field{"additions", &Edits::additions},   Field{"excluded_rows", &Edits::excludedRows},
        Field{"filters", &Edits::filters},       Field{"sort_column", &Edits::sortColumn},
        Field{"descending", &Edits::descending}};
};

template <>
struct Schema<Roles> {
    static constexpr std::tuple fields{Field{"response", &Roles::response}, Field{"ignored", &Roles::ignored},
                                       Field{"kept", &Roles::kept},
                                       Field{"further_responses", &Roles::further}};
    static bool valid(const Roles& roles) { return roles.response || roles.further.empty(); }
};

template <>
struct Schema<ReportLayout> {
    static constexpr std::tuple fields{
        Field{"title", &ReportLayout::title},   Field{"notes", &ReportLayout::notes},
        Field{"order", &ReportLayout::order},   Field{"omitted", &ReportLayout::omitted},
        Field{"letter", &ReportLayout::letter}, Field{"full", &ReportLayout::full}};
};

template <>
struct Schema<model::SavedStructure::Equation> {
    static constexpr std::tuple fields{Field{"response", &model::SavedStructure::Equation::response},
                                       Field{"predictors", &model::SavedStructure::Equation::predictors}};
};

template <>
struct Schema<model::SavedStructure> {
    static constexpr std::tuple fields{Field{"equations", &model::SavedStructure::equations},
                                       Field{"searches", &model::SavedStructure::searches}};
};

template <>
struct Schema<ProjectRun> {
    static constexpr std::tuple fields{
        Field{"settings", &ProjectRun::settings}, Field{"command", &ProjectRun::command},
        Field{"current", &ProjectRun::current}, Field{"files", &ProjectRun::files}};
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

}  // namespace covaria::project
