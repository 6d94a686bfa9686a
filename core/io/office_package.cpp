#include "core/io/office_package.h"

namespace covaria::io {

QByteArray officePackage(const QByteArray& folder, const std::vector<OfficePart>& parts,
                         const RunContext& context) {
    const QByteArray prolog = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)";
    const auto linkTo = [](const QByteArray& id, const QByteArray& kind,
                           const QByteArray& target) -> QByteArray {
        return R"(<Relationship Id=")" + id + R"(" Type=")" + officeLinkNamespace + '/' + kind +
               R"(" Target=")" + target + R"("/>)";
    };
    const auto linksXml = [&](const QByteArray& links) -> QByteArray {
        return prolog +
               R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" +
               links + "</Relationships>";
    };
    QByteArray types =
        prolog +
        R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Default Extension="png" ContentType="image/png"/>)";
    QByteArray links;
    ZipParts files;
    for (int k = 0; k < std::ssize(parts); ++k) {
        const OfficePart& part = parts[k];
        files[folder + '/' + part.name] = part.type.isEmpty() ? part.content : prolog + part.content;
        links += k > 0 ? linkTo("part" + QByteArray::number(k), part.link, part.name) : QByteArray();
        if (!part.type.isEmpty()) {
            types += R"(<Override PartName="/)" + folder + '/' + part.name +
                     R"(" ContentType="application/vnd.openxmlformats-officedocument.)" + part.type +
                     R"(+xml"/>)";
        }
    }
    files["[Content_Types].xml"] = types + "</Types>";
    files["_rels/.rels"] = linksXml(linkTo("main", "officeDocument", folder + '/' + parts.front().name));
    files[folder + "/_rels/" + parts.front().name + ".rels"] = linksXml(links);
    return zipped(files, Compression::Deflate, context);
}

}  // namespace covaria::io
