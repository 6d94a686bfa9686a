#include "tests/support/zip_writer.h"

#include "core/base/errors.h"
#include "core/base/types.h"

#include <zip.h>

#include <memory>

namespace covaria::test {

QByteArray zipped(const ZipParts& parts, Compression compression) {
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(memory.get());
    zip_t* archive = zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr);
    for (const auto& [name, content] : parts.asKeyValueRange()) {
        const auto index = zip_file_add(
            archive, name.constData(), zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
        zip_set_file_compression(archive, index,
                                 compression == Compression::None ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 4);
    }
    require(zip_close(archive) == 0, "the archive can be written");
    zip_stat_t stat;
    zip_source_stat(memory.get(), &stat);
    QByteArray bytes(static_cast<qsizetype>(stat.size), 0);
    zip_source_open(memory.get());
    zip_source_read(memory.get(), bytes.data(), stat.size);
    zip_source_close(memory.get());
    return bytes;
}

ZipParts xlsxParts(const QList<std::pair<QByteArray, QByteArray>>& sheets,
                   const QByteArrayList& sharedStrings) {
    const QByteArray types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    const auto link = [&](const QByteArray& id, const QByteArray& type,
                          const QByteArray& target) -> QByteArray {
        return "<Relationship Id='" + id + "' Type='" + types + '/' + type + "' Target='" + target + "'/>";
    };
    ZipParts parts;
    QByteArray list;
    QByteArray links =
        link("strings", "sharedStrings", "sharedStrings.xml") + link("styles", "styles", "styles.xml");
    for (Index i = 0; i < sheets.size(); ++i) {
        const QByteArray id = "sheet" + QByteArray::number(i + 1);
        list += "<sheet name='" + sheets[i].first + "' r:id='" + id + "'/>";
        links += link(id, "worksheet", "worksheets/" + id + ".xml");
        parts["xl/worksheets/" + id + ".xml"] =
            "<worksheet><sheetData>" + sheets[i].second + "</sheetData></worksheet>";
    }
    QByteArray strings;
    for (const QByteArray& text : sharedStrings) {
        strings += "<si><t>" + text + "</t></si>";
    }
    parts["_rels/.rels"] =
        "<Relationships>" + link("book", "officeDocument", "xl/workbook.xml") + "</Relationships>";
    parts["xl/workbook.xml"] = "<workbook xmlns:r='" + types + "'><sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    parts["xl/sharedStrings.xml"] = "<sst>" + strings + "</sst>";
    parts["xl/styles.xml"] =
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>";
    return parts;
}

}  // namespace covaria::test
