#include "app/gui/work/opened_data.h"

namespace covaria::gui {

WorkingTable WorkingTable::of(const std::shared_ptr<const Table>& source, Edits edits,
                              const RunContext& context) {
    WorkingTable working{prepare::applyEdits(source, edits, context)};
    working.edits = std::move(edits);
    working.summary = working.analysed->summary();
    for (Index j = 0; j < working.analysed->columnCount(); ++j) {
        working.unusable.push_back(whyUnusable(*working.analysed, j));
    }
    return working;
}

OpenedData OpenedData::of(Table table, QString origin) {
    OpenedData data{.table = std::make_shared<const Table>(std::move(table)), .origin = std::move(origin)};
    data.opening = WorkingTable::of(data.table, {});
    return data;
}

OpenedData OpenedData::of(const project::Project& project) {
    OpenedData data{
        .table = project.table, .origin = project.source.description, .checksum = project.source.checksum};
    if (!project.source.path.isEmpty()) {
        data.file = Origin{io::DataSource{project.source.path}, project.source.settings};
    }
    data.opening = WorkingTable::of(project.table, project.edits);
    return data;
}

Provenance OpenedData::provenance() const {
    return {file ? file->source.path : QString(), checksum, file ? file->settings : QVariantMap(), origin};
}

}  // namespace covaria::gui
